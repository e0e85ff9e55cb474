package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.layer.osm.profile.BarrierTag;
import org.fkso.layer.osm.profile.MaxspeedTag;
import org.fkso.layer.osm.profile.OsmTags;
import org.fkso.layer.osm.profile.Passage;
import org.fkso.layer.osm.profile.TagFields;
import org.fkso.layer.osm.profile.TravelMode;
import org.fkso.option.OptionValues;
import org.fkso.study.input.cost.OnewayCodes.Traffic;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Puntal;

/**
 * Decides how each row of a road layer may be travelled. With a mode, the row's fields become
 * OpenStreetMap's tags and go through the profile. Without one, only the fields that the options
 * name count.
 */
final class RowProfile {
  private static final String ONEWAY = "oneway";

  /** So many rows, spread over the layer, tell whether it has OpenStreetMap's classes. */
  private static final int SAMPLED_ROWS = 1000;

  /**
   * How a row may be travelled.
   *
   * @param isWay false for a line that is no road or path at all, such as a river
   * @param oddClass it has no class that the profile knows
   * @param oddCode its one-way code is unknown, and was passed over
   */
  record RowUse(Passage passage, boolean isWay, boolean oddClass, boolean oddCode) {}

  /** Null when the roads are read without a mode. */
  final @Nullable TravelMode mode;

  final SpeedRule speeds;
  final boolean hasClasses;

  /** The field with the directions; -1 for none. */
  final int onewayField;

  final OnewayCodes codes;
  private final Source source;
  private final TagFields tagFields;
  private final boolean onewayIsNamed;

  /** The fields that decide, and the answers so far by their cells. Most rows repeat another. */
  private final int[] deciding;

  private final Map<List<@Nullable Object>, RowUse> known = new HashMap<>();

  RowProfile(Source source, boolean isPbf, OptionValues options, Consumer<String> warnings) {
    this.source = source;
    tagFields = new TagFields(source.fieldNames());
    hasClasses = isPbf || hasClasses();
    if (options.isSet(Option.MODE)) {
      mode = TravelMode.valueOf(options.text(Option.MODE).toUpperCase(Locale.ROOT));
    } else {
      mode = isPbf || (hasClasses && SpeedRule.isAuto(source, options)) ? TravelMode.CAR : null;
    }
    speeds = new SpeedRule(source, mode, hasClasses, options, warnings);

    String named = options.text(Option.ONEWAY);
    onewayIsNamed = !named.isEmpty();
    if (mode != null && (named.isEmpty() || (hasClasses && named.equalsIgnoreCase(ONEWAY)))) {
      onewayField = source.find(ONEWAY);
    } else {
      onewayField = named.isEmpty() ? -1 : source.field("--oneway", named);
    }
    if (onewayField < 0 && options.isSet(Option.ONEWAY_CODES)) {
      throw badInput("--oneway-codes explains the codes of a field. Name it with --oneway.");
    }
    String letters = mode != null && tagFields.isGeofabrik() ? OnewayCodes.GEOFABRIK : "";
    codes = new OnewayCodes(letters, options.text(Option.ONEWAY_CODES));

    IntStream ofTags = tagFields.fields().stream().mapToInt(source.type()::indexOf);
    deciding =
        IntStream.concat(
                IntStream.of(onewayField, speeds.field), mode == null ? IntStream.empty() : ofTags)
            .filter(field -> field >= 0)
            .toArray();
  }

  private boolean hasClasses() {
    int classed = 0;
    int others = 0;
    for (int row = 0; row < source.size(); row += 1 + source.size() / SAMPLED_ROWS) {
      if (source.feature(row).getDefaultGeometry() instanceof Puntal) {
        continue;
      }
      OsmTags tags = new OsmTags(tags(row));
      classed += TagFields.hasKnownClass(tags) ? 1 : 0;
      others += Passage.isWay(tags) && !TagFields.hasKnownClass(tags) ? 1 : 0;
    }
    return classed > others;
  }

  private Map<String, String> tags(int row) {
    return tagFields.tags(field -> source.feature(row).getAttribute(field));
  }

  /** Whether the rows go through the profile by their own tags. */
  boolean isByTags() {
    return hasClasses && mode != null;
  }

  /** Whether the row, a point, is a barrier that the traveller cannot pass. */
  boolean stopsAt(int row) {
    return mode != null && BarrierTag.stops(new OsmTags(tags(row)), mode);
  }

  RowUse of(int row) {
    List<@Nullable Object> cells = new ArrayList<>(deciding.length);
    for (int field : deciding) {
      cells.add(source.value(row, field));
    }
    return known.computeIfAbsent(cells, same -> mode == null ? plain(row) : tagged(row, mode));
  }

  /** Empty for an unknown code in a field that the planner did not name. */
  private Optional<Traffic> traffic(int row) {
    Object cell = onewayField < 0 ? null : source.value(row, onewayField);
    Optional<Traffic> traffic = codes.meaning(cell);
    if (traffic.isEmpty() && onewayIsNamed) {
      throw OnewayCodes.unknown(cell, source.where(row, onewayField));
    }
    return traffic;
  }

  private RowUse plain(int row) {
    Traffic traffic = traffic(row).orElseThrow();
    double kmh = speeds.defaultKmh;
    Passage usual =
        new Passage(
            traffic.runs(true) ? kmh : 0, traffic.runs(false) ? kmh : 0, Double.NaN, true, true);
    return new RowUse(
        traffic == Traffic.CLOSED ? usual : withGivenSpeed(usual, row), true, false, false);
  }

  private RowUse tagged(int row, TravelMode traveller) {
    Map<String, String> tags = hasClasses ? tags(row) : new HashMap<>(Map.of("highway", "road"));
    Optional<Traffic> traffic = traffic(row);
    if (onewayField >= 0) {
      // A field of another name is the planner's own rule, and binds a walker too.
      boolean isTag = source.fieldName(onewayField).strip().equalsIgnoreCase(ONEWAY);
      Traffic stated = traffic.orElse(Traffic.UNSTATED);
      tags.put(ONEWAY, stated.tag);
      if (!isTag) {
        tags.put("oneway:foot", stated.tag);
      }
    }
    if (speeds.inMiles) {
      MaxspeedTag.markAsMiles(tags);
    }
    OsmTags own = new OsmTags(tags);
    Passage passage = Passage.of(own, traveller);
    if (passage.isOpen() && speeds.byProfile && speeds.field >= 0) {
      double limit = speeds.ofField(row);
      if (!Double.isNaN(limit)) {
        tags.put("maxspeed", Cells.text(limit));
        passage = Passage.of(own, traveller);
      }
    }
    if (passage.guessed() && !hasClasses) {
      passage = passage.at(speeds.defaultKmh, true);
    }
    return new RowUse(
        passage.isOpen() ? withGivenSpeed(passage, row) : passage,
        Passage.isWay(own),
        !passage.isOpen() && !TagFields.hasKnownClass(own) && !tagFields.isPacked(),
        passage.isOpen() && traffic.isEmpty());
  }

  /** The passage at the speed that the planner gives for every road or in a field, if any. */
  private Passage withGivenSpeed(Passage passage, int row) {
    double kmh = speeds.byProfile || speeds.field < 0 ? speeds.constantKmh : speeds.ofField(row);
    return Double.isNaN(kmh) ? passage : passage.at(kmh, false);
  }

  /** Warns of the rows that were passed over in one way or another. */
  void warnOf(List<Integer> oddClasses, List<Integer> oddCodes, Consumer<String> warnings) {
    if (!oddClasses.isEmpty()) {
      warnings.accept(
          ("%s has no class of road that --mode knows, and is left out (%s in all). If it is a road,"
                  + " give it a class such as residential.")
              .formatted(
                  source.where(oddClasses.get(0)), Words.count(oddClasses.size(), "such row")));
    }
    if (!oddCodes.isEmpty()) {
      String code = Cells.text(source.value(oddCodes.get(0), onewayField));
      warnings.accept(
          ("%s has the unknown one-way code %s, which is passed over (%s in all). Say what it means,"
                  + " as in --oneway-codes %s=with.")
              .formatted(
                  source.where(oddCodes.get(0), onewayField),
                  Words.quote(code),
                  Words.count(oddCodes.size(), "such row"),
                  code));
    }
  }
}
