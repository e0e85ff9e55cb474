package org.fkso.layer.osm.profile;

/** Reads how the state of a way slows a vehicle: its surface, smoothness and grade of track. */
final class SurfaceTag {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private SurfaceTag() {}

  /** The most km/h that the way allows; 0 when no vehicle can pass. */
  static double mostKmh(OsmTags tags) {
    boolean impassable = tags.is("impassable", "yes") || tags.is("status", "impassable");
    double most = impassable ? 0 : ofTrack(tags.get("tracktype"));
    for (String surface : tags.entries("surface")) {
      most = Math.min(most, ofSurface(surface));
    }
    for (String smoothness : tags.entries("smoothness")) {
      most = Math.min(most, ofSmoothness(smoothness));
    }
    return most;
  }

  private static double ofSurface(String surface) {
    return switch (surface) {
      case "compacted", "fine_gravel", "paving_stones", "bricks", "metal" -> 50;
      case "sett", "wood" -> 40;
      case "unpaved", "gravel", "pebblestone", "dirt", "ground", "clay", "grass", "grass_paver" ->
          30;
      case "cobblestone", "unhewn_cobblestone" -> 30;
      case "earth", "sand", "rock", "rocky", "stone" -> 20;
      case "mud" -> 10;
      default -> NO_LIMIT;
    };
  }

  private static double ofSmoothness(String smoothness) {
    return switch (smoothness) {
      case "intermediate" -> 80;
      case "bad" -> 40;
      case "very_bad" -> 20;
      case "horrible" -> 10;
      case "very_horrible" -> 5;
      case "impassable" -> 0;
      default -> NO_LIMIT;
    };
  }

  private static double ofTrack(String grade) {
    return switch (grade) {
      case "grade1" -> 60;
      case "grade2" -> 40;
      case "grade3" -> 30;
      case "grade4" -> 25;
      case "grade5" -> 20;
      default -> NO_LIMIT;
    };
  }
}
