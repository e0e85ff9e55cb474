package org.fkso.distance;

import static org.fkso.distance.support.Areas.intersection;
import static org.fkso.distance.support.Areas.union;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fkso.distance.support.Areas;
import org.fkso.model.Workers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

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

  private record SiteDisc(double x, double y, double radius, int corners) {}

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
    return areas(sites, open, new double[sites.size()]);
  }

  /** The discs of the open sites, each smaller by its site's delay, by how many overlap. */
  List<CoverageArea> areas(Points sites, int[] open, double[] delays) {
    List<SiteDisc> discs = discs(sites, open, delays);
    if (discs.isEmpty()) {
      return List.of();
    }
    Depths all = depths(discs);
    return CoverageArea.fromNested(List.of(all.one, all.two, all.three), workers);
  }

  /** All that those discs cover. */
  MultiPolygon covered(Points sites, int[] open, double[] delays) {
    List<Geometry> outlines = new ArrayList<>();
    discs(sites, open, delays).forEach(disc -> outlines.add(outline(disc)));
    return outlines.isEmpty() ? Areas.none() : Areas.of(OverlayNGRobust.union(outlines));
  }

  private List<SiteDisc> discs(Points sites, int[] open, double[] delays) {
    int corners = open.length > MANY ? CORNERS_OF_MANY : CORNERS;
    return Arrays.stream(open)
        .mapToObj(i -> new SiteDisc(sites.x(i), sites.y(i), radius - delays[i], corners))
        .filter(disc -> disc.radius > 0 && Double.isFinite(disc.radius))
        .toList();
  }

  private MultiPolygon outline(SiteDisc disc) {
    Discs discs = new Discs(disc.radius, disc.corners);
    return surface == Surface.PLANE ? discs.planar(disc.x, disc.y) : discs.geodesic(disc.x, disc.y);
  }

  private Depths depths(List<SiteDisc> discs) {
    if (discs.stream().allMatch(discs.get(0)::equals)) {
      MultiPolygon disc = outline(discs.get(0));
      int count = discs.size();
      return new Depths(disc, count >= 2 ? disc : Areas.none(), count >= 3 ? disc : Areas.none());
    }
    Envelope box = new Envelope();
    discs.forEach(disc -> box.expandToInclude(disc.x, disc.y));
    List<SiteDisc> sorted = new ArrayList<>(discs);
    sorted.sort(Comparator.comparingDouble(at -> box.getWidth() > box.getHeight() ? at.x : at.y));
    int[] bounds = {0, sorted.size() / 2, sorted.size()};
    Depths[] halves = new Depths[2];
    workers.forEach(
        2, half -> halves[half] = depths(sorted.subList(bounds[half], bounds[half + 1])));
    return halves[0].plus(halves[1]);
  }
}
