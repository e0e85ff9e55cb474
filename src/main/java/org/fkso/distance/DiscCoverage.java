package org.fkso.distance;

import static org.fkso.distance.support.Areas.intersection;
import static org.fkso.distance.support.Areas.union;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fkso.distance.support.Areas;
import org.fkso.model.Workers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Counts overlapping discs. Groups of neighbours are merged pairwise, and each keeps only the three
 * outlines within which it has at least 1, 2 and 3 discs, so the work does not grow with the number
 * of discs that overlap.
 */
final class DiscCoverage {
  /** Above this many discs each is small on the map, and gets fewer corners. */
  private static final int MANY = 1000;

  private static final int CORNERS = 128;
  private static final int CORNERS_OF_MANY = 32;

  private record Depths(MultiPolygon one, MultiPolygon two, MultiPolygon three) {
    Depths plus(Depths other) {
      return new Depths(
          union(one, other.one),
          union(union(two, other.two), intersection(one, other.one)),
          union(
              union(three, other.three),
              union(intersection(one, other.two), intersection(two, other.one))));
    }
  }

  private final Surface surface;
  private final double radius;
  private final Workers workers;

  DiscCoverage(Surface surface, double radius, Workers workers) {
    this.surface = surface;
    this.radius = radius;
    this.workers = workers;
  }

  List<CoverageArea> areas(Points sites, int[] open) {
    if (open.length == 0 || !(radius > 0) || Double.isInfinite(radius)) {
      return List.of();
    }
    Discs discs = new Discs(radius, open.length > MANY ? CORNERS_OF_MANY : CORNERS);
    Depths all =
        depths(
            discs,
            Arrays.stream(open).mapToObj(i -> new Coordinate(sites.x(i), sites.y(i))).toList());
    return CoverageArea.fromNested(List.of(all.one, all.two, all.three));
  }

  private Depths depths(Discs discs, List<Coordinate> centres) {
    Envelope box = new Envelope();
    centres.forEach(box::expandToInclude);
    if (box.getDiameter() == 0) {
      MultiPolygon disc =
          surface == Surface.PLANE
              ? discs.planar(box.getMinX(), box.getMinY())
              : discs.geodesic(box.getMinX(), box.getMinY());
      int count = centres.size();
      return new Depths(disc, count >= 2 ? disc : Areas.none(), count >= 3 ? disc : Areas.none());
    }
    List<Coordinate> sorted = new ArrayList<>(centres);
    sorted.sort(Comparator.comparingDouble(at -> box.getWidth() > box.getHeight() ? at.x : at.y));
    int[] bounds = {0, sorted.size() / 2, sorted.size()};
    Depths[] halves = new Depths[2];
    workers.forEach(
        2, half -> halves[half] = depths(discs, sorted.subList(bounds[half], bounds[half + 1])));
    return halves[0].plus(halves[1]);
  }
}
