package org.fkso.distance.road;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.fkso.distance.support.BoxTree;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Frame;
import org.fkso.distance.support.Vector3;
import org.jspecify.annotations.Nullable;

/** Finds the edges near a point. It works on chords in space, so it needs no map projection. */
final class EdgeIndex {
  private final VertexTable vertices;
  private final List<RoadEdge> edges;
  private final Frame frame;
  private final BoxTree tree;

  /** By position in the tree: the edge, and its two ends along the frame's axes. */
  private final int[] edgeAt;

  private final double[] chords;

  /**
   * Indexes the chosen edges, of which there is at least one.
   *
   * @param margin how many metres {@link #forEachNear} adds around an edge
   */
  EdgeIndex(
      VertexTable vertices, List<RoadEdge> edges, int[] chosen, ToDoubleFunction<RoadEdge> margin) {
    this.vertices = vertices;
    this.edges = edges;
    double[] low = new double[3 * chosen.length];
    double[] high = new double[low.length];
    for (int item = 0; item < chosen.length; item++) {
      vertices.point(edges.get(chosen[item]).from()).store(low, item);
    }
    frame = Frame.around(low);
    for (int item = 0; item < chosen.length; item++) {
      RoadEdge edge = edges.get(chosen[item]);
      frame.turn(vertices.point(edge.from())).store(low, item);
      frame.turn(vertices.point(edge.to())).store(high, item);
      double metres = margin.applyAsDouble(edge);
      for (int at = 3 * item; at < 3 * item + 3; at++) {
        double least = Math.min(low[at], high[at]);
        high[at] = Math.max(low[at], high[at]) + metres;
        low[at] = least - metres;
      }
    }
    tree = new BoxTree(Frame.flatten(low), low, high);
    edgeAt = new int[chosen.length];
    chords = new double[6 * chosen.length];
    for (int position = 0; position < chosen.length; position++) {
      edgeAt[position] = chosen[tree.item(position)];
      RoadEdge edge = edges.get(edgeAt[position]);
      frame.turn(vertices.point(edge.from())).store(chords, 2 * position);
      frame.turn(vertices.point(edge.to())).store(chords, 2 * position + 1);
    }
  }

  /** Visits every edge whose margin comes this close to the point, and some that do not. */
  void forEachNear(Vector3 point, double metres, IntConsumer visitor) {
    visit(BoxTree.ROOT, frame.turn(point), metres * metres, visitor);
  }

  private void visit(int node, Vector3 turned, double squared, IntConsumer visitor) {
    if (tree.minSquared(node, turned) > squared) {
      return;
    }
    if (tree.isLeaf(node)) {
      for (int position = tree.from(node); position < tree.to(node); position++) {
        visitor.accept(edgeAt[position]);
      }
    } else {
      visit(tree.first(node), turned, squared, visitor);
      visit(tree.second(node), turned, squared, visitor);
    }
  }

  /** The nearest spot of all edges; null when it is farther away than this. */
  @Nullable RoadSpot nearest(Vector3 point, double maxMetres) {
    NearestEdgeSearch search = new NearestEdgeSearch(frame.turn(point), maxMetres * maxMetres);
    search.descend(BoxTree.ROOT, 0);
    return search.bestEdge < 0 ? null : spotOn(search.bestEdge, point);
  }

  /** The spot of one edge that is nearest to the point. */
  RoadSpot spotOn(int edge, Vector3 point) {
    Vector3 from = vertices.point(edges.get(edge).from());
    Vector3 step = vertices.point(edges.get(edge).to()).minus(from);
    double length = step.length();
    double along = point.minus(from).dot(step) / length;
    double share =
        along < RoadSpot.SAME_METRES
            ? 0
            : along > length - RoadSpot.SAME_METRES ? 1 : along / length;
    double away = Earth.metres(point, Earth.surface(from.plus(step.times(share))));
    return new RoadSpot(edge, share, away < RoadSpot.SAME_METRES ? 0 : away);
  }

  /** The place at this share of an edge. */
  Vector3 place(int edge, double share) {
    Vector3 from = vertices.point(edges.get(edge).from());
    Vector3 to = vertices.point(edges.get(edge).to());
    return Earth.surface(from.plus(to.minus(from).times(share)));
  }

  private final class NearestEdgeSearch {
    private final Vector3 point;
    private double bestSquared;
    private int bestEdge = -1;

    NearestEdgeSearch(Vector3 point, double maxSquared) {
      this.point = point;
      this.bestSquared = maxSquared;
    }

    void descend(int node, double minSquared) {
      if (minSquared > bestSquared) {
        return;
      }
      if (tree.isLeaf(node)) {
        for (int position = tree.from(node); position < tree.to(node); position++) {
          consider(position);
        }
        return;
      }
      double first = tree.minSquared(tree.first(node), point);
      double second = tree.minSquared(tree.second(node), point);
      descend(first <= second ? tree.first(node) : tree.second(node), Math.min(first, second));
      descend(first <= second ? tree.second(node) : tree.first(node), Math.max(first, second));
    }

    private void consider(int position) {
      Vector3 from = Vector3.at(chords, 2 * position);
      Vector3 step = Vector3.at(chords, 2 * position + 1).minus(from);
      Vector3 offset = point.minus(from);
      double share = Math.max(0, Math.min(1, offset.dot(step) / step.dot(step)));
      double squared = offset.squaredDistance(step.times(share));
      if (squared < bestSquared) {
        bestSquared = squared;
        bestEdge = edgeAt[position];
      }
    }
  }
}
