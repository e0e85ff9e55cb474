package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fkso.distance.road.Linework.EdgeCut;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.MinHeap;
import org.fkso.distance.support.Vector3;

/** Repairs a network whose lines meet on one level without sharing a vertex. */
final class GapJoiner {
  /** More than a chord's depth below the ground, and than the rounding of a drawing. */
  private static final double TOUCH_METRES = 0.05;

  /** A gap is left alone when the roads get around it within this many times the tolerance. */
  private static final double DETOUR = 3;

  private final Linework linework;
  private final VertexTable vertices;
  private final List<RoadEdge> edges;
  private final EdgeIndex index;
  private final List<EdgeCut> cuts = new ArrayList<>();
  private final List<RoadEdge> links = new ArrayList<>();

  private GapJoiner(Linework linework, ToDoubleFunction<RoadEdge> margin) {
    this.linework = linework;
    vertices = linework.vertices;
    edges = linework.edges();
    index = new EdgeIndex(vertices, edges, IntStream.range(0, edges.size()).toArray(), margin);
  }

  static void apply(Linework linework, RoadOptions options) {
    if (options.joinCrossings()) {
      new GapJoiner(linework, edge -> TOUCH_METRES).joinCrossings();
    }
    if (options.joinCrossings() || options.joinToleranceMetres() > 0) {
      ToDoubleFunction<RoadEdge> tolerance =
          edge ->
              Math.max(options.joinToleranceMetres(), options.joinCrossings() ? touch(edge) : 0);
      new GapJoiner(linework, edge -> tolerance.applyAsDouble(edge) + TOUCH_METRES)
          .closeGaps(tolerance, options.offRoadRate());
    }
  }

  /** A long line that is straight on the map bends away from the geodesic, by less than this. */
  private static double touch(RoadEdge edge) {
    double metres = edge.drawnMetres();
    return TOUCH_METRES + metres * metres / (2 * Earth.MIN_RADIUS);
  }

  private void joinCrossings() {
    for (int edge = 0; edge < edges.size(); edge++) {
      int one = edge;
      double reach = metres(one) / 2 + TOUCH_METRES;
      index.forEachNear(index.place(one, 0.5), reach, other -> joinIfCrossing(one, other));
    }
    linework.change(cuts, links);
  }

  private void joinIfCrossing(int one, int other) {
    RoadEdge a = edges.get(one);
    RoadEdge b = edges.get(other);
    boolean joined =
        a.from() == b.from() || a.from() == b.to() || a.to() == b.from() || a.to() == b.to();
    if (one >= other || joined) {
      return;
    }
    double onOne = crossingShare(a, b);
    double onOther = crossingShare(b, a);
    if (onOne >= 0 && onOne <= 1 && onOther >= 0 && onOther <= 1) {
      Vector3 place = index.place(one, onOne);
      // Along lines that overlap, the two shares are noise and name different places.
      RoadSpot check = index.spotOn(other, place);
      RoadSpot own = index.spotOn(one, place);
      if (check.metresAway() <= TOUCH_METRES && level(own) == level(check)) {
        link(vertexAt(own), check, Math.min(a.forward(), a.backward()));
      }
    }
  }

  /** At what share of its length an edge passes the plane of another and the earth's centre. */
  private double crossingShare(RoadEdge edge, RoadEdge other) {
    Vector3 origin = vertices.point(other.from());
    Vector3 normal = origin.cross(vertices.point(other.to()).minus(origin));
    double before = normal.dot(vertices.point(edge.from()).minus(origin));
    double after = normal.dot(vertices.point(edge.to()).minus(origin));
    return before / (before - after);
  }

  /** The vertex at a spot, which divides its edge where there is none yet. */
  private int vertexAt(RoadSpot spot) {
    RoadEdge edge = edges.get(spot.edge());
    if (spot.share() == 0 || spot.share() == 1) {
      return spot.share() == 0 ? edge.from() : edge.to();
    }
    int vertex = vertices.at(index.place(spot.edge(), spot.share()), level(spot));
    cuts.add(new EdgeCut(spot.edge(), spot.share(), vertex));
    return vertex;
  }

  /** Connects a vertex, both ways, with a spot that was found from it. */
  private void link(int vertex, RoadSpot spot, double rate) {
    if (spot.metresAway() == 0 && spot.share() > 0 && spot.share() < 1) {
      cuts.add(new EdgeCut(spot.edge(), spot.share(), vertex));
    } else {
      links.add(RoadEdge.link(vertex, vertexAt(spot), rate, edges.get(spot.edge()).joinable()));
    }
  }

  private void closeGaps(ToDoubleFunction<RoadEdge> tolerance, double rate) {
    Adjacency adjacency = Adjacency.of(vertices.size(), edges);
    for (int end : linework.lineEnds.stream().filter(v -> adjacency.degree(v) > 0).toArray()) {
      List<RoadSpot> spots = spotsNear(vertices.point(end), tolerance);
      spots.removeIf(spot -> level(spot) != vertices.level(end));
      double widest =
          spots.stream()
              .mapToDouble(spot -> tolerance.applyAsDouble(edges.get(spot.edge())))
              .max()
              .orElse(0);
      Surroundings around = new Surroundings(adjacency, DETOUR * widest);
      around.enter(end, 0);
      for (RoadSpot spot : spots) {
        RoadEdge edge = edges.get(spot.edge());
        if (around.metresTo(spot) > DETOUR * tolerance.applyAsDouble(edge)) {
          link(end, spot, rate);
          around.enter(edge.from(), spot.metresAway() + spot.share() * metres(spot.edge()));
          around.enter(edge.to(), spot.metresAway() + (1 - spot.share()) * metres(spot.edge()));
        }
      }
    }
    linework.change(cuts, links);
  }

  private List<RoadSpot> spotsNear(Vector3 point, ToDoubleFunction<RoadEdge> tolerance) {
    List<RoadSpot> spots = new ArrayList<>();
    index.forEachNear(point, 0, edge -> spots.add(index.spotOn(edge, point)));
    spots.removeIf(
        spot ->
            spot.metresAway()
                > tolerance.applyAsDouble(edges.get(spot.edge())) + RoadSpot.SAME_METRES);
    spots.sort(Comparator.comparingDouble(RoadSpot::metresAway));
    return spots;
  }

  private float level(RoadSpot spot) {
    return vertices.level(edges.get(spot.edge()), spot.share());
  }

  private double metres(int edge) {
    return vertices.metres(edges.get(edge).from(), edges.get(edge).to());
  }

  /** The vertices within a short walk of a line's end, whatever the one-way rules. */
  private final class Surroundings {
    private final Adjacency adjacency;
    private final double maxMetres;
    private final Map<Integer, Double> walked = new HashMap<>();
    private final MinHeap heap = new MinHeap();

    Surroundings(Adjacency adjacency, double maxMetres) {
      this.adjacency = adjacency;
      this.maxMetres = maxMetres;
    }

    void enter(int start, double metresSoFar) {
      heap.push(metresSoFar, start);
      while (!heap.isEmpty()) {
        double walk = heap.minKey();
        int vertex = (int) heap.pop();
        if (walk <= maxMetres && walk < metresTo(vertex)) {
          walked.put(vertex, walk);
          for (int at = 0; at < adjacency.degree(vertex); at++) {
            int side = adjacency.side(vertex, at);
            heap.push(walk + metres(side / 2), adjacency.head(side));
          }
        }
      }
    }

    private double metresTo(int vertex) {
      return walked.getOrDefault(vertex, Double.POSITIVE_INFINITY);
    }

    double metresTo(RoadSpot spot) {
      RoadEdge edge = edges.get(spot.edge());
      double length = metres(spot.edge());
      return Math.min(
          metresTo(edge.from()) + spot.share() * length,
          metresTo(edge.to()) + (1 - spot.share()) * length);
    }
  }
}
