package org.fkso.layer.osm.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tags of one way, node or relation. A tag that is absent has the empty value. */
public record OsmTags(Map<String, String> map) {
  /** The keys of ways and nodes that the profile reads, without their mode and direction. */
  private static final Set<String> READ =
      Set.of(
          "highway",
          "route",
          "railway",
          "man_made",
          "area",
          "service",
          "motorroad",
          "tunnel",
          "access",
          "emergency",
          "motorcar",
          "motor_vehicle",
          "vehicle",
          "foot",
          "bicycle",
          "hgv",
          "bus",
          "psv",
          "sidewalk",
          "status",
          "oneway",
          "junction",
          "maxspeed",
          "surface",
          "smoothness",
          "tracktype",
          "impassable",
          "duration",
          "barrier",
          "bollard",
          "locked");

  /** Whether the profile may read this key, so that a reader can drop all others. */
  public static boolean matters(String key) {
    int colon = key.indexOf(':');
    return READ.contains(colon < 0 ? key : key.substring(0, colon))
        || MaxspeedTag.ZONE_KEYS.contains(key);
  }

  public String get(String key) {
    return map.getOrDefault(key, "");
  }

  boolean has(String key) {
    return !get(key).isEmpty();
  }

  boolean is(String key, String value) {
    return get(key).equals(value);
  }

  /** The entries of a value such as {@code agricultural;forestry}. */
  List<String> entries(String key) {
    return has(key) ? Arrays.stream(get(key).split(";")).map(String::strip).toList() : List.of();
  }
}
