package org.fkso.distance.road;

import java.util.Arrays;
import org.fkso.distance.support.MinHeap;

/**
 * Dijkstra's search, which its caller advances node by node. It can be used again, and then resets
 * only what it touched. It serves one thread at a time.
 */
final class Dijkstra {
  static final int DONE = -1;

  private final Arcs arcs;
  private final double[] costs;
  private final int[] touched;
  private final MinHeap heap = new MinHeap();
  private int touchedCount;

  Dijkstra(Arcs arcs) {
    this.arcs = arcs;
    costs = new double[arcs.nodeCount()];
    touched = new int[costs.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
  }

  /** Offers a way to the node, and says whether it is the best so far. */
  boolean reach(int node, double cost) {
    if (!(cost < costs[node])) {
      return false;
    }
    if (costs[node] == Double.POSITIVE_INFINITY) {
      touched[touchedCount++] = node;
    }
    costs[node] = cost;
    heap.push(cost, node);
    return true;
  }

  /** The cheapest node that was not yet returned, whose cost is now final; or {@link #DONE}. */
  int next() {
    while (!heap.isEmpty()) {
      double cost = heap.minKey();
      int node = (int) heap.pop();
      if (cost <= costs[node]) {
        return node;
      }
    }
    return DONE;
  }

  /** Follows the arcs that leave the node. */
  void expand(int node) {
    double cost = costs[node];
    for (int arc = arcs.first[node], end = arcs.first[node + 1]; arc < end; arc++) {
      reach(arcs.heads[arc], cost + arcs.costs[arc]);
    }
  }

  /** The least cost found to the node; infinite when there is none. */
  double cost(int node) {
    return costs[node];
  }

  void reset() {
    heap.clear();
    while (touchedCount > 0) {
      costs[touched[--touchedCount]] = Double.POSITIVE_INFINITY;
    }
  }
}
