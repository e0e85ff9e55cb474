package org.fkso.layer.osm.profile;

/**
 * Reads {@code oneway} and its forms for one kind of traveller, such as {@code oneway:foot}. The
 * plain key binds only vehicles and ferries, and motorways and roundabouts imply it.
 */
final class OnewayTag {
  private OnewayTag() {}

  static boolean allows(OsmTags tags, TravelMode mode, boolean forward) {
    return switch (value(tags, mode)) {
      case "yes", "true", "1" -> forward;
      case "-1", "reverse" -> !forward;
      case "no", "false", "0", "alternating" -> true;
      // Its direction changes with the hour, so no plan can count on it.
      case "reversible" -> false;
      default -> forward || mode == TravelMode.FOOT || !isImplied(tags);
    };
  }

  private static String value(OsmTags tags, TravelMode mode) {
    for (String key : mode.keys()) {
      if (tags.has("oneway:" + key)) {
        return tags.get("oneway:" + key);
      }
    }
    return mode == TravelMode.FOOT && !FerryTag.isFerry(tags) ? "" : tags.get("oneway");
  }

  private static boolean isImplied(OsmTags tags) {
    return tags.is("highway", "motorway")
        || tags.is("junction", "roundabout")
        || tags.is("junction", "circular");
  }
}
