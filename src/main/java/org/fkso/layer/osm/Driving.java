package org.fkso.layer.osm;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a car may use a way, by its tags.
 *
 * @param oneway {@code yes}, {@code -1} or {@code no}
 */
record Driving(String oneway, double speedKmh) {
  /** The classes of road, with the speed in km/h of a way that has no limit tagged. */
  private static final Map<String, Integer> SPEEDS =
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
          entry("track", 15),
          entry("living_street", 10));

  /** From the most specific tag, which decides, to the most general. */
  private static final List<String> MODES = List.of("motorcar", "motor_vehicle", "vehicle");

  private static final Set<String> CLOSED =
      Set.of("no", "private", "agricultural", "forestry", "military", "emergency", "psv", "bus");

  private static final Pattern LIMIT = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?(mph)?.*");
  private static final double KM_PER_MILE = 1.609344;

  /** Empty when the way is no road, or is closed to cars. */
  static Optional<Driving> of(Map<String, String> tags) {
    String highway = tags.getOrDefault("highway", "");
    Integer usual = SPEEDS.get(highway);
    String forCars = first(tags, "", "");
    String access = forCars.isEmpty() ? tags.getOrDefault("access", "") : forCars;
    String oneway = first(tags, "oneway:", tags.getOrDefault("oneway", ""));
    if (usual == null
        || "yes".equals(tags.get("area"))
        || CLOSED.containsAll(List.of(access.split("\\s*;\\s*")))
        || (highway.equals("track") && forCars.isEmpty())
        // Its direction changes with the hour, so no plan can count on it.
        || oneway.equals("reversible")) {
      return Optional.empty();
    }
    Matcher limit = LIMIT.matcher(tags.getOrDefault("maxspeed", ""));
    double speed = limit.matches() ? Double.parseDouble(limit.group(1)) : 0;
    if (speed > 0 && limit.group(2) != null) {
      speed *= KM_PER_MILE;
    }
    return Optional.of(new Driving(direction(oneway, highway, tags), speed > 0 ? speed : usual));
  }

  private static String first(Map<String, String> tags, String prefix, String otherwise) {
    for (String mode : MODES) {
      String value = tags.get(prefix + mode);
      if (value != null) {
        return value;
      }
    }
    return otherwise;
  }

  private static String direction(String oneway, String highway, Map<String, String> tags) {
    String junction = tags.getOrDefault("junction", "");
    boolean implied =
        highway.equals("motorway") || junction.equals("roundabout") || junction.equals("circular");
    return switch (oneway) {
      case "yes", "true", "1" -> "yes";
      case "-1", "reverse" -> "-1";
      case "no", "false", "0", "alternating" -> "no";
      default -> implied ? "yes" : "no";
    };
  }
}
