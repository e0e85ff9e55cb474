package org.fkso.layer.osm.profile;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.layer.osm.profile.AccessTag.Permission;

/** Reads a ferry or a train that carries cars: whom it takes, and its {@code duration}. */
final class FerryTag {
  /** The speed of a crossing with no duration. It is low, to allow for boarding. */
  static final double USUAL_KMH = 5;

  private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):(\\d\\d?)(?::(\\d\\d?))?");
  private static final Pattern MINUTES = Pattern.compile("(\\d{1,5}(?:\\.\\d+)?) ?(?:min.*)?");

  private FerryTag() {}

  static boolean isFerry(OsmTags tags) {
    return !tags.has("highway") && (tags.is("route", "ferry") || tags.is("route", "shuttle_train"));
  }

  /** A boat that names only walkers or bicycles takes no vehicle. */
  static boolean carries(OsmTags tags, TravelMode mode, Permission permission) {
    return mode == TravelMode.FOOT
        || permission != Permission.UNSTATED
        || tags.is("hgv", "yes")
        || !(tags.has("foot") || tags.has("bicycle"));
  }

  /** The minutes of the whole crossing, from 45, 1:30, 1:30:00 or PT1H30M; NaN when unknown. */
  static double minutes(OsmTags tags) {
    double minutes = parse(tags.get("duration").strip());
    return minutes > 0 ? minutes : Double.NaN;
  }

  private static double parse(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      double seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
      return 60 * Integer.parseInt(clock.group(1))
          + Integer.parseInt(clock.group(2))
          + seconds / 60;
    }
    Matcher minutes = MINUTES.matcher(text);
    if (minutes.matches()) {
      return Double.parseDouble(minutes.group(1));
    }
    try {
      return Duration.parse(text).toSeconds() / 60.0;
    } catch (DateTimeParseException e) {
      return Double.NaN;
    }
  }
}
