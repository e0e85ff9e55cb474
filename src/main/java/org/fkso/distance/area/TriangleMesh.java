package org.fkso.distance.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.fkso.distance.support.Areas;
import org.fkso.distance.support.HilbertCurve;
import org.fkso.model.Heap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * A Delaunay triangulation of samples, from which areas are traced. Each sample has a label, and a
 * border crosses every edge whose two ends differ. So each sample lies inside the area of its own
 * label, whatever the costs do between the samples, and neighbouring areas share their border.
 *
 * <p>Samples are numbered from 0 as they are added. They are rounded to a lattice on which the
 * triangulation's tests of direction are exact, and of two samples on one lattice point the first
 * counts.
 */
public final class TriangleMesh {
  /** The label of a sample that lies in no area. */
  public static final int OUTSIDE = -1;

  /** The lattice has this many steps across: 1 mm in a region of 67 km. */
  private static final double STEPS = 1 << 26;

  /** A border keeps this share of an edge clear of the samples at its ends. */
  private static final double CLEARANCE = 0.05;

  /** The share of the way to one of the far corners that enclose the mesh at which areas end. */
  private static final double RIM = 1e-4;

  private static final double BYTES_PER_SAMPLE = 600;

  /** Where a border crosses an edge. */
  public interface BorderRule {
    /** The share of the way from one sample to the other. */
    double share(int from, int to);
  }

  /** An edge that leaves an area, by the numbers of its ends. */
  private record LeavingEdge(int inside, int outside) {}

  /** How a border goes on through a triangle, by way of a point where three areas meet. */
  private record BorderStep(Coordinate start, @Nullable Coordinate junction, LeavingEdge next) {}

  private final Envelope box;
  private final double step;
  private final QuadEdgeSubdivision subdivision;
  private final IncrementalDelaunayTriangulator triangulator;
  private final Set<Coordinate> taken = new HashSet<>();
  private int size;

  /** Takes a box with some extent that holds all samples. */
  public TriangleMesh(Envelope box) {
    this.box = box;
    step = box.maxExtent() / STEPS;
    subdivision = new QuadEdgeSubdivision(new Envelope(0, STEPS, 0, STEPS), 0);
    triangulator = new IncrementalDelaunayTriangulator(subdivision);
    triangulator.forceConvex(false);
    // A vertex keeps its number as its height. The three far corners get negative ones.
    int corner = 0;
    for (QuadEdge edge : edges()) {
      edge.orig().setZ(--corner);
    }
  }

  @SuppressWarnings("unchecked")
  private Iterable<QuadEdge> edges() {
    return subdivision.getEdges();
  }

  public void add(Coordinate[] samples) {
    Heap.require(BYTES_PER_SAMPLE * (size + samples.length), "Drawing districts or bands");
    double[] flat = new double[2 * samples.length];
    for (int at = 0; at < samples.length; at++) {
      flat[2 * at] = Math.rint((samples[at].x - box.getMinX()) / step);
      flat[2 * at + 1] = Math.rint((samples[at].y - box.getMinY()) / step);
    }
    // The triangulator walks from each sample to the next, so neighbours go together.
    for (int at : new HilbertCurve(flat).order()) {
      Vertex vertex = new Vertex(flat[2 * at], flat[2 * at + 1], size + at);
      if (taken.add(vertex.getCoordinate())) {
        triangulator.insertSite(vertex);
      }
    }
    size += samples.length;
  }

  private static int number(Vertex vertex) {
    return (int) vertex.getZ();
  }

  private static int label(Vertex vertex, IntUnaryOperator labels) {
    return number(vertex) < 0 ? OUTSIDE : labels.applyAsInt(number(vertex));
  }

  private Coordinate place(Vertex vertex) {
    return new Coordinate(
        box.getMinX() + step * vertex.getX(), box.getMinY() + step * vertex.getY());
  }

  /** The edges between samples of different labels. */
  List<LineSegment> crossedEdges(IntUnaryOperator labels) {
    List<LineSegment> crossed = new ArrayList<>();
    for (QuadEdge edge : edges()) {
      if (Math.min(number(edge.orig()), number(edge.dest())) >= 0
          && label(edge.orig(), labels) != label(edge.dest(), labels)) {
        crossed.add(new LineSegment(place(edge.orig()), place(edge.dest())));
      }
    }
    return crossed;
  }

  /** The area of each label that some sample has, but for {@link #OUTSIDE}. */
  public Map<Integer, MultiPolygon> areas(IntUnaryOperator labels, BorderRule rule) {
    Map<LeavingEdge, BorderStep> steps = new LinkedHashMap<>();
    for (QuadEdge edge : edges()) {
      addStep(edge, labels, rule, steps);
      addStep(edge.sym(), labels, rule, steps);
    }
    Map<Integer, List<List<Coordinate>>> rings = new HashMap<>();
    for (LeavingEdge start : new ArrayList<>(steps.keySet())) {
      List<Coordinate> ring = new ArrayList<>();
      for (BorderStep at = steps.remove(start); at != null; at = steps.remove(at.next())) {
        ring.add(at.start());
        if (at.junction() != null) {
          ring.add(at.junction());
        }
      }
      if (!ring.isEmpty()) {
        ring.add(ring.get(0));
        rings
            .computeIfAbsent(labels.applyAsInt(start.inside()), label -> new ArrayList<>())
            .add(ring);
      }
    }
    Map<Integer, MultiPolygon> areas = new HashMap<>();
    rings.forEach((label, own) -> areas.put(label, Areas.valid(Areas.ofRings(own))));
    return areas;
  }

  /** Follows a border that crosses this edge into the triangle on its left. */
  private void addStep(
      QuadEdge edge, IntUnaryOperator labels, BorderRule rule, Map<LeavingEdge, BorderStep> steps) {
    Vertex inside = edge.orig();
    Vertex outside = edge.dest();
    int own = label(inside, labels);
    if (own == OUTSIDE || own == label(outside, labels)) {
      return;
    }
    Vertex third = edge.lNext().dest();
    int thirds = label(third, labels);
    Coordinate junction =
        thirds == own || thirds == label(outside, labels)
            ? null
            : middle(
                crossing(inside, outside, rule),
                crossing(outside, third, rule),
                crossing(third, inside, rule));
    LeavingEdge next =
        thirds == own
            ? new LeavingEdge(number(third), number(outside))
            : new LeavingEdge(number(inside), number(third));
    steps.put(
        new LeavingEdge(number(inside), number(outside)),
        new BorderStep(crossing(inside, outside, rule), junction, next));
  }

  /** The same bits from both sides of the border. */
  private Coordinate crossing(Vertex one, Vertex other, BorderRule rule) {
    if (number(one) < number(other)) {
      return crossing(other, one, rule);
    }
    double share =
        number(other) < 0
            ? RIM
            : Math.max(CLEARANCE, Math.min(1 - CLEARANCE, rule.share(number(one), number(other))));
    return new LineSegment(place(one), place(other)).pointAlong(share);
  }

  /** The same bits in whatever order the three come. */
  private static Coordinate middle(Coordinate... corners) {
    Arrays.sort(corners);
    return new Coordinate(
        (corners[0].x + corners[1].x + corners[2].x) / 3,
        (corners[0].y + corners[1].y + corners[2].y) / 3);
  }
}
