package org.fkso.layer.osm.profile;

import java.util.Set;
import org.fkso.layer.osm.profile.AccessTag.Permission;

/**
 * How a traveller may use a way, by all its tags.
 *
 * @param forwardKmh the speed in the order of the way's nodes; 0 when that direction is closed
 * @param backwardKmh the speed against that order
 * @param minutes a ferry's time from end to end, which replaces its speed; else NaN
 * @param guessed the speed is the usual one of its kind, as no tag gives it
 * @param joinable a building beside it can get onto it: it is no motorway, tunnel or ferry
 */
public record Passage(
    double forwardKmh, double backwardKmh, double minutes, boolean guessed, boolean joinable) {
  private static final Set<String> NO_TUNNEL = Set.of("", "no", "false", "0");

  /** Whether some traveller might use the way, so that a reader can drop all others. */
  public static boolean isWay(OsmTags tags) {
    return tags.has("highway") || FerryTag.isFerry(tags) || HighwayTag.isWalkway(tags);
  }

  public static Passage of(OsmTags tags, TravelMode mode) {
    boolean ferry = FerryTag.isFerry(tags);
    boolean forward = isOpen(tags, mode, true);
    boolean backward = isOpen(tags, mode, false);
    double minutes = ferry ? FerryTag.minutes(tags) : Double.NaN;
    boolean unlimited =
        (forward && Double.isNaN(MaxspeedTag.kmh(tags, direction(true))))
            || (backward && Double.isNaN(MaxspeedTag.kmh(tags, direction(false))));
    return new Passage(
        forward ? kmh(tags, mode, true) : 0,
        backward ? kmh(tags, mode, false) : 0,
        minutes,
        ferry ? Double.isNaN(minutes) : unlimited && mode != TravelMode.FOOT,
        !ferry && !HighwayTag.isMotorway(tags) && NO_TUNNEL.contains(tags.get("tunnel")));
  }

  /** Whether the traveller may use it in some direction. */
  public boolean isOpen() {
    return forwardKmh > 0 || backwardKmh > 0;
  }

  /** The same directions at another speed. */
  public Passage at(double kmh, boolean isGuess) {
    return new Passage(
        forwardKmh > 0 ? kmh : 0, backwardKmh > 0 ? kmh : 0, minutes, isGuess, joinable);
  }

  private static boolean isOpen(OsmTags tags, TravelMode mode, boolean forward) {
    Permission permission = AccessTag.of(tags, mode, direction(forward));
    return permission != Permission.REFUSED
        && OnewayTag.allows(tags, mode, forward)
        && (FerryTag.isFerry(tags)
            ? FerryTag.carries(tags, mode, permission)
            : HighwayTag.admits(tags, mode, permission));
  }

  private static double kmh(OsmTags tags, TravelMode mode, boolean forward) {
    if (FerryTag.isFerry(tags)) {
      return FerryTag.USUAL_KMH;
    }
    if (mode == TravelMode.FOOT) {
      return TravelMode.WALKING_KMH;
    }
    double limit = MaxspeedTag.kmh(tags, direction(forward));
    return Math.min(SurfaceTag.mostKmh(tags), Double.isNaN(limit) ? HighwayTag.kmh(tags) : limit);
  }

  private static String direction(boolean forward) {
    return forward ? ":forward" : ":backward";
  }
}
