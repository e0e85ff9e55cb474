package org.fkso.layer.osm.profile;

import java.util.List;
import java.util.Set;

/**
 * Reads {@code access} and the keys that refine it by traveller and by direction. The most specific
 * key with a known value decides. In a list, one value that permits is enough.
 */
final class AccessTag {
  /** What the tags say of a traveller. */
  enum Permission {
    /** A key for this traveller opens the way, whatever its class. */
    NAMED,
    /** Only the general key opens it, or only for some errands. */
    GENERAL,
    UNSTATED,
    REFUSED
  }

  private static final Set<String> OPEN =
      Set.of("yes", "designated", "official", "permissive", "destination");

  private static final Set<String> FOR_ERRANDS = Set.of("delivery", "customers", "permit");

  /** Closed to the public, but not to a vehicle on a call. */
  private static final Set<String> RESERVED =
      Set.of("private", "agricultural", "forestry", "psv", "bus", "taxi");

  private AccessTag() {}

  /** Takes {@code ":forward"}, {@code ":backward"}, or nothing for a node. */
  static Permission of(OsmTags tags, TravelMode mode, String direction) {
    if (mode == TravelMode.EMERGENCY && !tags.has("emergency") && isKeptForServices(tags)) {
      return Permission.NAMED;
    }
    for (String key : mode.keys()) {
      Permission permission = ofKey(tags, key, mode, direction);
      if (permission != Permission.UNSTATED) {
        return permission;
      }
    }
    Permission general = ofKey(tags, "access", mode, direction);
    boolean forEmergencies = mode == TravelMode.EMERGENCY && tags.is("access", "emergency");
    return general == Permission.NAMED && !forEmergencies ? Permission.GENERAL : general;
  }

  /** A fire lane, or a road for buses. Other tags often close these to everyone else. */
  private static boolean isKeptForServices(OsmTags tags) {
    // The footway of a bus stop may be tagged for buses too.
    boolean forBuses =
        (OPEN.contains(tags.get("bus")) || OPEN.contains(tags.get("psv")))
            && HighwayTag.isForMotors(tags);
    return forBuses || tags.is("service", "emergency_access");
  }

  private static Permission ofKey(OsmTags tags, String key, TravelMode mode, String direction) {
    Permission directed = ofValues(tags.entries(key + direction), mode);
    return directed == Permission.UNSTATED ? ofValues(tags.entries(key), mode) : directed;
  }

  private static Permission ofValues(List<String> values, TravelMode mode) {
    boolean onCall = mode == TravelMode.EMERGENCY;
    Permission best = Permission.UNSTATED;
    for (String value : values) {
      if (OPEN.contains(value) || (onCall && value.equals("emergency"))) {
        return Permission.NAMED;
      }
      if (FOR_ERRANDS.contains(value) || (onCall && RESERVED.contains(value))) {
        best = Permission.GENERAL;
      } else if (best == Permission.UNSTATED && refuses(value)) {
        best = Permission.REFUSED;
      }
    }
    return best;
  }

  private static boolean refuses(String value) {
    return RESERVED.contains(value) || List.of("no", "military", "emergency").contains(value);
  }
}
