package org.fkso.layer.osm.profile;

import java.util.Set;

/**
 * Reads {@code barrier} on a node. Its access tags decide. Without them a solid barrier stops
 * whoever cannot get past it, and one that opens, such as a gate or a toll booth, stops no one.
 */
public final class BarrierTag {
  private static final Set<String> STOP_EVERYONE =
      Set.of("wall", "fence", "retaining_wall", "hedge", "yes");

  private static final Set<String> STOP_VEHICLES =
      Set.of(
          "bollard",
          "block",
          "jersey_barrier",
          "planter",
          "log",
          "debris",
          "chain",
          "rope",
          "ditch",
          "guard_rail",
          "tank_trap",
          "bus_trap",
          "sump_buster",
          "cycle_barrier",
          "motorcycle_barrier",
          "stile",
          "horse_stile",
          "turnstile",
          "full-height_turnstile",
          "kissing_gate",
          "wicket_gate");

  /** The kinds of bollard that are made to let emergency vehicles through. */
  private static final Set<String> MOVABLE = Set.of("removable", "foldable", "rising");

  private BarrierTag() {}

  public static boolean stops(OsmTags node, TravelMode mode) {
    String barrier = node.get("barrier");
    if (barrier.isEmpty() || barrier.equals("no")) {
      return false;
    }
    AccessTag.Permission permission = AccessTag.of(node, mode, "");
    if (permission == AccessTag.Permission.NAMED) {
      return false;
    }
    boolean opensOnCall = mode == TravelMode.EMERGENCY && MOVABLE.contains(node.get("bollard"));
    if (permission == AccessTag.Permission.REFUSED || node.is("locked", "yes")) {
      return true;
    }
    boolean solid =
        STOP_EVERYONE.contains(barrier)
            || (mode != TravelMode.FOOT && STOP_VEHICLES.contains(barrier));
    boolean openToAll = Set.of("yes", "permissive", "destination").contains(node.get("access"));
    return solid && !openToAll && !opensOnCall;
  }
}
