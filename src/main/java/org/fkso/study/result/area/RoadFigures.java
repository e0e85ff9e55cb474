package org.fkso.study.result.area;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fkso.distance.road.RoadNetwork.RoadLengths;
import org.fkso.layer.osm.profile.TravelMode;
import org.fkso.study.input.Study;
import org.fkso.study.input.cost.RoadGraph;
import org.fkso.text.Words;

/**
 * What was assumed about the roads.
 *
 * @param line the summary's sentence
 * @param members the summary's {@code roads}, as text and numbers by key; empty ones are null
 */
public record RoadFigures(String line, Map<String, Object> members) {
  /** Empty when the costs are not those of roads. */
  public static Optional<RoadFigures> of(Study study) {
    return study.costSource.roads().map(graph -> of(graph, study.unit.equals("min")));
  }

  private static RoadFigures of(RoadGraph graph, boolean minutes) {
    RoadLengths lengths = graph.lengths();
    Optional<TravelMode> mode = Optional.ofNullable(graph.mode());
    double usedKm = lengths.open() / 1000;
    double leftOutKm = (graph.leftOutMetres() + lengths.closed()) / 1000;
    double oneWay = usedKm == 0 ? 0 : lengths.oneWay() / lengths.open();
    double guessed = usedKm == 0 ? 0 : lengths.marked() / lengths.open();
    int turns = graph.network().turnRuleCount();

    Map<String, Object> members = new LinkedHashMap<>();
    members.put("mode", mode.map(known -> known.name().toLowerCase(Locale.ROOT)));
    members.put("used_km", usedKm);
    members.put("left_out_km", leftOutKm);
    members.put("closed_km", lengths.closed() / 1000);
    members.put("one_way_share", oneWay);
    members.put("guessed_speed_share", Optional.of(guessed).filter(share -> minutes));
    members.put("turn_restrictions", turns);

    StringBuilder line =
        new StringBuilder(mode.map(RoadFigures::traveller).orElse("Without a travel mode"));
    line.append(
        ": %s km used and %s km left out".formatted(Words.number(usedKm), Words.number(leftOutKm)));
    if (lengths.closed() >= 10) {
      line.append(", %s km of that by barriers".formatted(Words.number(lengths.closed() / 1000)));
    }
    line.append("; ").append(Words.percentDown(oneWay)).append(" one-way");
    if (minutes) {
      line.append("; speed guessed on ").append(Words.percentUp(guessed));
    }
    if (turns > 0) {
      line.append("; ").append(Words.count(turns, "turn restriction"));
    }
    return new RoadFigures(line.append('.').toString(), Collections.unmodifiableMap(members));
  }

  private static String traveller(TravelMode mode) {
    return switch (mode) {
      case CAR -> "By car";
      case FOOT -> "On foot";
      case EMERGENCY -> "By emergency vehicle";
    };
  }
}
