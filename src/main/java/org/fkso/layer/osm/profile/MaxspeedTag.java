package org.fkso.layer.osm.profile;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a speed limit: a number with or without a unit, {@code walk}, or a legal zone such as
 * {@code RO:urban}. Of a list, the first entry that gives a speed counts.
 */
public final class MaxspeedTag {
  public static final double KM_PER_MILE = 1.609344;

  /** Where mappers name the zone of a way that has no number. */
  static final List<String> ZONE_KEYS =
      List.of("maxspeed:type", "source:maxspeed", "zone:maxspeed", "zone:traffic");

  private static final double WALK_KMH = 6;
  private static final double KM_PER_SEA_MILE = 1.852;

  private static final Pattern NUMBER = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?)(?!\\d).*");

  private static final Pattern ZONE =
      Pattern.compile("([a-z]{2})(-[a-z]+)?:(?:(?:zone:?)?(\\d{1,3})|([a-z_]+))");

  private static final Map<String, Double> USUAL_ZONES =
      Map.ofEntries(
          entry("urban", 50.0),
          entry("rural", 90.0),
          entry("trunk", 110.0),
          entry("motorway", 130.0),
          entry("living_street", 20.0),
          entry("bicycle_road", 30.0),
          entry("nsl_restricted", 30 * KM_PER_MILE),
          entry("nsl_single", 60 * KM_PER_MILE),
          entry("nsl_dual", 70 * KM_PER_MILE));

  /** The countries whose law differs from that. */
  private static final Map<String, Double> OTHER_ZONES =
      Map.ofEntries(
          entry("ar:urban", 40.0),
          entry("ar:rural", 110.0),
          entry("at:living_street", WALK_KMH),
          entry("at:rural", 100.0),
          entry("at:trunk", 100.0),
          entry("be:motorway", 120.0),
          entry("be-bru:urban", 30.0),
          entry("be-bru:rural", 70.0),
          entry("be-vlg:rural", 70.0),
          entry("bg:motorway", 140.0),
          entry("by:urban", 60.0),
          entry("by:motorway", 110.0),
          entry("ca-on:rural", 80.0),
          entry("ch:rural", 80.0),
          entry("ch:trunk", 100.0),
          entry("ch:motorway", 120.0),
          entry("de:living_street", 7.0),
          entry("de:rural", 100.0),
          entry("dk:rural", 80.0),
          entry("es:trunk", 90.0),
          entry("fr:rural", 80.0),
          entry("gb:urban", 30 * KM_PER_MILE),
          entry("gb:rural", 60 * KM_PER_MILE),
          entry("gb:motorway", 70 * KM_PER_MILE),
          entry("nl:rural", 80.0),
          entry("nl:trunk", 100.0),
          entry("no:rural", 80.0),
          entry("no:motorway", 110.0),
          entry("ph:urban", 40.0),
          entry("ph:rural", 80.0),
          entry("ph:motorway", 100.0),
          entry("pl:expressway", 120.0),
          entry("pl:motorway", 140.0),
          entry("ro:trunk", 100.0),
          entry("ru:urban", 60.0),
          entry("ru:motorway", 110.0),
          entry("za:urban", 60.0),
          entry("za:rural", 100.0));

  private MaxspeedTag() {}

  /** The limit in km/h for one direction of a way; NaN when the tags give none. */
  static double kmh(OsmTags tags, String direction) {
    double kmh = ofList(tags, "maxspeed" + direction);
    kmh = Double.isNaN(kmh) ? ofList(tags, "maxspeed") : kmh;
    for (int at = 0; Double.isNaN(kmh) && at < ZONE_KEYS.size(); at++) {
      kmh = ofWord(tags.get(ZONE_KEYS.get(at)));
    }
    return kmh;
  }

  private static double ofList(OsmTags tags, String key) {
    List<String> entries = tags.entries(key);
    for (String entry : entries) {
      Matcher number = NUMBER.matcher(entry);
      // A unit at the end of a list holds for the bare numbers before it.
      String unit = entry.matches("[\\d.]+") ? entries.get(entries.size() - 1) : entry;
      double kmh =
          number.matches() ? Double.parseDouble(number.group(1)) * kmhPer(unit) : ofWord(entry);
      if (kmh >= 1) {
        return kmh;
      }
    }
    return Double.NaN;
  }

  private static double kmhPer(String withUnit) {
    String text = withUnit.toLowerCase(Locale.ROOT);
    return text.contains("mph") ? KM_PER_MILE : text.contains("knot") ? KM_PER_SEA_MILE : 1;
  }

  /** Gives the unit mph to the limits among these tags that have none. */
  public static void markAsMiles(Map<String, String> tags) {
    tags.replaceAll(
        (key, value) ->
            key.startsWith("maxspeed") && value.matches("[\\d.; ]+") ? value + " mph" : value);
  }

  /** The km/h of {@code walk} or of a zone; NaN for any other text. */
  public static double ofWord(String word) {
    String text = word.strip().toLowerCase(Locale.ROOT);
    if (text.equals("walk") || text.endsWith(":walk")) {
      return WALK_KMH;
    }
    Matcher zone = ZONE.matcher(text);
    if (!zone.matches()) {
      return Double.NaN;
    }
    String country = zone.group(1).equals("uk") ? "gb" : zone.group(1);
    if (zone.group(3) != null) {
      double number = Double.parseDouble(zone.group(3));
      boolean inMiles = country.equals("gb") || country.equals("us");
      return number == 0 ? Double.NaN : number * (inMiles ? KM_PER_MILE : 1);
    }
    double usual = USUAL_ZONES.getOrDefault(zone.group(4), Double.NaN);
    return OTHER_ZONES.getOrDefault(
        text, OTHER_ZONES.getOrDefault(country + ":" + zone.group(4), usual));
  }
}
