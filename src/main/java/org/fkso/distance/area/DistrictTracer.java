package org.fkso.distance.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fkso.distance.Points;
import org.fkso.distance.support.Areas;
import org.fkso.model.Nearest;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Divides the land around the clients among the sites that reach it first, for any kind of costs.
 * The land is the convex hull of the clients and the open sites, with a small rim.
 *
 * <p>A grid of probes is priced like clients, and then more probes halfway along each edge of the
 * {@link TriangleMesh} that a border crosses. The clients are samples too, so each lies in the
 * district of its own nearest site.
 */
public final class DistrictTracer {
  private static final int PROBES = 30_000;
  private static final int MAX_PROBES_ACROSS = 2000;
  private static final int HALVINGS = 3;

  /** The rim around the hull, as a share of its diameter. */
  private static final double RIM_SHARE = 0.02;

  /** The rim around a single place, in metres or in planar units. */
  private static final double LONE_RIM = 100;

  /** A sample, by its place among those whose nearest sites were found together. */
  private record Contest(Nearest nearest, int at) {
    int first() {
      return nearest.count(at) > 0 ? nearest.site(at, 0) : TriangleMesh.OUTSIDE;
    }

    /** By how much the first site is ahead of this one; NaN when that was not found. */
    double leadOver(int rival) {
      for (int rank = 1; rank < nearest.count(at); rank++) {
        if (nearest.site(at, rank) == rival) {
          return nearest.cost(at, rank) - nearest.cost(at, 0);
        }
      }
      return Double.NaN;
    }
  }

  private final FlatChart chart;
  private final Function<Points, Nearest> nearestOf;
  private final List<Contest> contests = new ArrayList<>();

  /**
   * Prepares the drawing.
   *
   * @param nearestOf finds the two or more nearest open sites of any places. With more, the borders
   *     are smoother where several sites are almost equally near.
   */
  public DistrictTracer(FlatChart chart, Function<Points, Nearest> nearestOf) {
    this.chart = chart;
    this.nearestOf = nearestOf;
  }

  /** As {@link ServiceAreas#districts}. It takes all clients and all sites, and is called once. */
  public List<MultiPolygon> trace(Points clients, Points sites, int[] open, Nearest nearest) {
    Coordinate[] drawnClients = chart.draw(clients);
    Coordinate[] allSites = chart.draw(sites);
    Coordinate[] openSites =
        Arrays.stream(open).mapToObj(site -> allSites[site]).toArray(Coordinate[]::new);
    Geometry hull = FlatChart.hull(joined(drawnClients, openSites));
    double diameter = hull.getEnvelopeInternal().getDiameter();
    MultiPolygon land =
        chart.withinSeam(Areas.of(hull.buffer(diameter > 0 ? RIM_SHARE * diameter : LONE_RIM)));
    Envelope box = land.getEnvelopeInternal().copy();
    double cell = Math.max(Math.sqrt(land.getArea() / PROBES), box.maxExtent() / MAX_PROBES_ACROSS);
    box.expandBy(2 * cell);

    TriangleMesh mesh = new TriangleMesh(box);
    Coordinate[] probes = grid(land.buffer(2 * cell), cell);
    add(mesh, drawnClients, nearest);
    probe(mesh, joined(probes, openSites));
    for (int halving = 0; halving < HALVINGS; halving++) {
      probe(
          mesh,
          mesh.crossedEdges(this::label).stream()
              .filter(edge -> edge.getLength() > cell / (1 << HALVINGS))
              .map(edge -> LineSegment.midPoint(edge.p0, edge.p1))
              .toArray(Coordinate[]::new));
    }
    Map<Integer, MultiPolygon> areas = mesh.areas(this::label, this::share);
    // Short sides keep their course when the districts are projected.
    MultiPolygon outline = Areas.of(Densifier.densify(land, 4 * cell));
    PreparedGeometry inside = PreparedGeometryFactory.prepare(outline);
    return Arrays.stream(open)
        .mapToObj(site -> areas.getOrDefault(site, Areas.none()))
        .map(area -> inside.containsProperly(area) ? area : Areas.intersection(area, outline))
        .map(chart::area)
        .toList();
  }

  /** The counts with which to ask for this many nearest sites of each of these places. */
  public static int[] each(Points places, int count) {
    int[] counts = new int[places.size()];
    Arrays.fill(counts, count);
    return counts;
  }

  private static Coordinate[] joined(Coordinate[] some, Coordinate[] more) {
    return Stream.concat(Stream.of(some), Stream.of(more)).toArray(Coordinate[]::new);
  }

  /** Every other row is shifted, which makes triangles with equal sides. */
  private static Coordinate[] grid(Geometry area, double cell) {
    PreparedGeometry inside = PreparedGeometryFactory.prepare(area);
    Envelope box = area.getEnvelopeInternal();
    List<Coordinate> probes = new ArrayList<>();
    for (int row = 0; row * cell <= box.getHeight(); row++) {
      for (double column = row % 2 / 2.0; column * cell <= box.getWidth(); column++) {
        Coordinate probe =
            new Coordinate(box.getMinX() + column * cell, box.getMinY() + row * cell);
        if (inside.intersects(Areas.FACTORY.createPoint(probe))) {
          probes.add(probe);
        }
      }
    }
    return probes.toArray(Coordinate[]::new);
  }

  private void probe(TriangleMesh mesh, Coordinate[] probes) {
    if (probes.length > 0) {
      add(mesh, probes, nearestOf.apply(chart.points(probes)));
    }
  }

  private void add(TriangleMesh mesh, Coordinate[] samples, Nearest nearest) {
    mesh.add(samples);
    for (int at = 0; at < samples.length; at++) {
      contests.add(new Contest(nearest, at));
    }
  }

  private int label(int sample) {
    return contests.get(sample).first();
  }

  /** Where the lead of one site gives way to that of the other; halfway when that is not known. */
  private double share(int from, int to) {
    Contest here = contests.get(from);
    Contest there = contests.get(to);
    double lead = here.leadOver(there.first());
    double leads = lead + there.leadOver(here.first());
    return leads > 0 ? lead / leads : 0.5;
  }
}
