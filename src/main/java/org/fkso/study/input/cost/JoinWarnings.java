package org.fkso.study.input.cost;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.distance.road.JoinedPoints;
import org.fkso.distance.road.RoadCosts;
import org.fkso.distance.road.RoadNetwork;
import org.fkso.study.input.place.Places;
import org.fkso.text.Words;

/**
 * Warns where the clients and the sites of a run do not join the roads as a planner would expect.
 */
final class JoinWarnings {
  /** Beyond this, the straight way to the road is a notable part of a trip. */
  private static final double FAR_METRES = 500;

  /** A road is much nearer when it is at most half as far, and saves at least this. */
  private static final double MUCH_NEARER_METRES = 50;

  private final Places places;
  private final JoinedPoints joined;
  private final String noun;
  private final Consumer<String> warnings;

  private JoinWarnings(Places places, JoinedPoints joined, String noun, Consumer<String> warnings) {
    this.places = places;
    this.joined = joined;
    this.noun = noun;
    this.warnings = warnings;
  }

  static void ofPoints(Places places, JoinedPoints joined, String noun, Consumer<String> warnings) {
    JoinWarnings own = new JoinWarnings(places, joined, noun, warnings);
    own.ofFarPoints();
    own.ofNearerRoads();
    own.ofClosedRoads();
  }

  static void ofPieces(
      String roads,
      RoadNetwork network,
      RoadCosts costs,
      boolean joinsAny,
      Consumer<String> warnings) {
    int usable = costs.usablePieceCount();
    if (network.pieceCount() <= 1 && usable <= 1) {
      return;
    }
    String effect;
    if (joinsAny) {
      effect = ". Points join them all, so some clients may not reach some sites.";
    } else {
      int unusable = costs.unusableVertexCount();
      effect =
          unusable == 0
              ? "."
              : ", and %s of its %s vertices lie on scraps that no point joins."
                  .formatted(Words.number(unusable), Words.number(network.vertexCount()));
      if (usable > 1) {
        effect +=
            " Points join %s parts, so some clients cannot reach some sites.".formatted(usable);
      }
    }
    warnings.accept(
        ("The road network of %s is in %s%s If they should connect, --join-tolerance METRES closes"
                + " small gaps and --join-crossings joins lines that cross.")
            .formatted(
                roads, Words.count(Math.max(network.pieceCount(), usable), "piece"), effect));
  }

  /** The points of which this holds, the farthest from its road first. */
  private List<Integer> where(IntPredicate holds) {
    return IntStream.range(0, joined.size())
        .filter(holds)
        .boxed()
        .sorted(Comparator.comparingDouble(point -> -joined.metresToRoad(point)))
        .toList();
  }

  private String subject(List<Integer> points, String verb) {
    return Words.count(points.size(), noun) + " " + verb + (points.size() == 1 ? "s" : "");
  }

  private static String metres(double metres) {
    return Words.number(Math.rint(metres));
  }

  private void ofFarPoints() {
    List<Integer> far = where(point -> joined.metresToRoad(point) > FAR_METRES);
    if (!far.isEmpty()) {
      warnings.accept(
          ("%s more than %s m from a usable road; the farthest is %s, at %s m. The straight way"
                  + " there counts, and the field fk_to_road gives it. If a nearer road is cut off,"
                  + " --join-tolerance or --join-crossings may connect it.")
              .formatted(
                  subject(far, "lie"),
                  metres(FAR_METRES),
                  places.ids().get(far.get(0)),
                  metres(joined.metresToRoad(far.get(0)))));
    }
  }

  /** Infinite when the point passes over no road that is much nearer than the one it joins. */
  private double metresToNearerRoad(int point) {
    double own = joined.metresToRoad(point);
    return own < MUCH_NEARER_METRES
        ? Double.POSITIVE_INFINITY
        : joined.metresToScrap(point, Math.min(own / 2, own - MUCH_NEARER_METRES));
  }

  private void ofNearerRoads() {
    List<Integer> passing = where(point -> Double.isFinite(metresToNearerRoad(point)));
    if (!passing.isEmpty()) {
      int worst = passing.get(0);
      warnings.accept(
          ("%s a road in a straight line although a much nearer one is passed over, because that is"
                  + " cut off or has no way back: %s goes %s m, and not %s m. To join each point to"
                  + " its nearest road, add --join-nearest.")
              .formatted(
                  subject(passing, "join"),
                  places.ids().get(worst),
                  metres(joined.metresToRoad(worst)),
                  metres(metresToNearerRoad(worst))));
    }
  }

  private void ofClosedRoads() {
    List<Integer> shut = where(joined::joinsClosedRoad);
    if (!shut.isEmpty()) {
      warnings.accept(
          "%s on a road that --barriers closes, so no trip gets through: %s."
              .formatted(
                  subject(shut, "lie"),
                  Words.list(shut.stream().sorted().map(places.ids()::get).toList(), 5)));
    }
  }
}
