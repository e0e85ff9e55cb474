package org.fkso.layer.osm.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recovers OpenStreetMap's tags from the fields of an exported layer. It knows five dialects: a
 * field for each key, whose name a shapefile may have cut short (QuickOSM); Python's lists and
 * truth values (OSMnx); {@code fclass} with letters for yes and no (Geofabrik); the class as {@code
 * type} beside {@code osm_id} (BBBike); and many tags in one field (GDAL).
 */
public final class TagFields {
  /** The field in which GDAL keeps the tags that have no field of their own. */
  public static final String PACKED = "other_tags";

  private static final String GEOFABRIK_CLASS = "fclass";
  private static final int SHAPEFILE_NAME_LENGTH = 10;

  /** The keys whose names do not survive in every format. */
  private static final List<String> LONG_KEYS =
      Stream.of(
              Stream.of("motor_vehicle"),
              Stream.of("maxspeed", "access", "vehicle", "motor_vehicle", "motorcar", "foot")
                  .flatMap(key -> Stream.of(key + ":forward", key + ":backward")),
              Stream.of("foot", "emergency", "motorcar", "motor_vehicle", "vehicle")
                  .map(key -> "oneway:" + key),
              MaxspeedTag.ZONE_KEYS.stream())
          .flatMap(keys -> keys)
          .toList();

  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";

  /** A pair of hstore or of JSON. */
  private static final Pattern PAIR = Pattern.compile(QUOTED + "\\s*(?:=>|:)\\s*" + QUOTED);

  private static final Pattern COUNTED_LIST = Pattern.compile("\\(\\d+:(.*)\\)");

  private static final Set<String> NOTHING = Set.of("", "nan", "null", "<na>");

  /** For each field that holds tags, its key; {@link #PACKED} for one that holds many. */
  private final Map<String, String> keys = new HashMap<>();

  private final List<String> fields = new ArrayList<>();

  public TagFields(List<String> fieldNames) {
    List<String> names =
        fieldNames.stream().map(field -> field.strip().toLowerCase(Locale.ROOT)).toList();
    boolean classIsType =
        names.contains("osm_id") && !names.contains("highway") && !names.contains(GEOFABRIK_CLASS);
    for (int at = 0; at < names.size(); at++) {
      String field = fieldNames.get(at);
      String key = classIsType && names.get(at).equals("type") ? "highway" : keyOf(names.get(at));
      if (key != null) {
        keys.put(field, key);
        fields.add(field);
      }
    }
  }

  private static @Nullable String keyOf(String name) {
    if (List.of(PACKED, "all_tags", "tags").contains(name)) {
      return PACKED;
    }
    for (String key : LONG_KEYS) {
      String plain = key.replace(':', '_');
      String wanted = name.replace(':', '_');
      if (plain.equals(wanted)
          || (wanted.length() == SHAPEFILE_NAME_LENGTH && plain.startsWith(wanted))) {
        return key;
      }
    }
    return name.equals(GEOFABRIK_CLASS) || OsmTags.matters(name) ? name : null;
  }

  /** The fields that hold tags. */
  public List<String> fields() {
    return fields;
  }

  /** Whether the layer is Geofabrik's, whose one-way codes are F, T and B. */
  public boolean isGeofabrik() {
    return keys.containsValue(GEOFABRIK_CLASS);
  }

  /** Whether the layer has a field of many tags. It then often holds rivers and fences too. */
  public boolean isPacked() {
    return keys.containsValue(PACKED);
  }

  /** Whether these tags name a class of way that OpenStreetMap has, or a ferry. */
  public static boolean hasKnownClass(OsmTags tags) {
    return FerryTag.isFerry(tags) || tags.entries("highway").stream().anyMatch(HighwayTag::isClass);
  }

  /** The tags of the row that has these cells. The caller may change the map. */
  public Map<String, String> tags(Function<String, @Nullable Object> cellOfField) {
    Map<String, String> tags = new HashMap<>();
    for (String field : fields) {
      Object cell = cellOfField.apply(field);
      String text = cell == null ? "" : cell.toString().strip();
      String key = keys.getOrDefault(field, "");
      if (key.equals(PACKED)) {
        unpack(text, tags);
      } else if (!NOTHING.contains(text.toLowerCase(Locale.ROOT)) && !text.equals("None")) {
        put(key, key.equals("duration") ? text : unlisted(text.toLowerCase(Locale.ROOT)), tags);
      }
    }
    return tags;
  }

  private void put(String key, String value, Map<String, String> tags) {
    if (key.equals(GEOFABRIK_CLASS)) {
      boolean graded = value.startsWith("track_");
      tags.put("highway", graded ? "track" : value.equals("unknown") ? "road" : value);
      if (graded) {
        tags.put("tracktype", value.substring("track_".length()));
      }
    } else if (key.equals("tunnel") && value.equals("f")) {
      tags.put(key, "no");
    } else {
      tags.put(key, value.equals("true") ? "yes" : value.equals("false") ? "no" : value);
    }
  }

  /** Turns Python's {@code ['30', '50']} and GDAL's {@code (2:30,50)} into {@code 30;50}. */
  public static String unlisted(String text) {
    Matcher counted = COUNTED_LIST.matcher(text);
    if (counted.matches()) {
      return counted.group(1).replace(',', ';');
    }
    if (!text.startsWith("[") || !text.endsWith("]")) {
      return text;
    }
    return text.replaceAll("[\\[\\]'\"]", "").replaceAll("\\s*,\\s*", ";").strip();
  }

  private static void unpack(String text, Map<String, String> tags) {
    for (Matcher pair = PAIR.matcher(text); pair.find(); ) {
      if (OsmTags.matters(pair.group(1))) {
        tags.putIfAbsent(pair.group(1), pair.group(2));
      }
    }
  }

  /** Tags as the text of a {@link #PACKED} field. */
  public static String pack(Map<String, String> tags) {
    return tags.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(tag -> quoted(tag.getKey()) + "=>" + quoted(tag.getValue()))
        .collect(Collectors.joining(","));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
