package org.fkso.layer.osm.profile;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import org.fkso.layer.osm.profile.AccessTag.Permission;

/**
 * Reads a way's class: whom it is for when no other tag says, and how fast it is driven. A line
 * that was merged from several ways may list several classes, and then the worst counts.
 */
final class HighwayTag {
  /** The classes that cars may use, with the speed in km/h of a way that has no limit tagged. */
  private static final Map<String, Integer> DRIVEN =
      Map.ofEntries(
          entry("motorway", 110),
          entry("motorway_link", 60),
          entry("trunk", 90),
          entry("trunk_link", 50),
          entry("primary", 70),
          entry("primary_link", 50),
          entry("secondary", 60),
          entry("secondary_link", 40),
          entry("tertiary", 50),
          entry("tertiary_link", 40),
          entry("unclassified", 40),
          entry("road", 30),
          entry("residential", 30),
          entry("service", 20),
          entry("living_street", 10));

  /** The classes that a vehicle may use where a tag names it. */
  private static final Map<String, Integer> DRIVEN_IF_NAMED =
      Map.of(
          "busway",
          40,
          "track",
          15,
          "pedestrian",
          10,
          "footway",
          10,
          "path",
          10,
          "cycleway",
          10,
          "bridleway",
          10);

  private static final Set<String> ONLY_WALKED =
      Set.of("steps", "platform", "corridor", "elevator");

  private static final Set<String> NO_WAYS =
      Set.of("construction", "proposed", "abandoned", "raceway", "bus_guideway", "via_ferrata");

  private static final Set<String> SIDEWALKS = Set.of("yes", "both", "left", "right");

  private HighwayTag() {}

  static boolean isClass(String value) {
    return DRIVEN.containsKey(value)
        || DRIVEN_IF_NAMED.containsKey(value)
        || ONLY_WALKED.contains(value)
        || NO_WAYS.contains(value);
  }

  /** Whether it is a pier or a station's platform, which walkers use though it has no class. */
  static boolean isWalkway(OsmTags tags) {
    return !tags.has("highway") && (tags.is("man_made", "pier") || tags.is("railway", "platform"));
  }

  /** Whether the class is one of those that cars use. */
  static boolean isForMotors(OsmTags tags) {
    return DRIVEN.containsKey(tags.get("highway"));
  }

  static boolean isMotorway(OsmTags tags) {
    return tags.entries("highway").stream().anyMatch(value -> value.startsWith("motorway"));
  }

  /** Whether the class lets the traveller pass, whom the access tags do not refuse. */
  static boolean admits(OsmTags tags, TravelMode mode, Permission permission) {
    if (!tags.has("highway")) {
      return mode == TravelMode.FOOT && isWalkway(tags);
    }
    boolean named = permission == Permission.NAMED;
    return tags.entries("highway").stream()
        .allMatch(
            value ->
                mode == TravelMode.FOOT
                    ? isWalked(value, tags, named)
                    : isDriven(value, tags, mode == TravelMode.EMERGENCY, named));
  }

  private static boolean isWalked(String value, OsmTags tags, boolean named) {
    boolean forMotors =
        value.startsWith("motorway") || value.equals("busway") || tags.is("motorroad", "yes");
    boolean hasSidewalk = SIDEWALKS.contains(tags.get("sidewalk"));
    return isClass(value) && !NO_WAYS.contains(value) && (named || hasSidewalk || !forMotors);
  }

  private static boolean isDriven(String value, OsmTags tags, boolean onCall, boolean named) {
    if (tags.is("area", "yes")) {
      return false;
    }
    if (DRIVEN.containsKey(value)) {
      return named || !tags.is("service", "emergency_access");
    }
    boolean firmTrack = value.equals("track") && !tags.get("tracktype").matches("grade[45]");
    boolean wide = firmTrack || value.equals("busway") || value.equals("pedestrian");
    return DRIVEN_IF_NAMED.containsKey(value) && (named || (onCall && wide));
  }

  /** The usual speed of a way that is driven. */
  static double kmh(OsmTags tags) {
    return tags.entries("highway").stream()
        .mapToInt(value -> DRIVEN.getOrDefault(value, DRIVEN_IF_NAMED.getOrDefault(value, 10)))
        .min()
        .orElse(10);
  }
}
