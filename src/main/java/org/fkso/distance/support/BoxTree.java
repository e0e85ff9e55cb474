package org.fkso.distance.support;

import java.util.Arrays;

/**
 * A binary tree of boxes in space over items in Hilbert order. Every node holds a range of
 * positions in that order, so a node that lies inside a ball is one run. JTS's indexes are flat and
 * have no such order.
 */
public final class BoxTree {
  public static final int ROOT = 0;
  private static final int LEAF_SIZE = 16;

  private final int[] order;

  /** Per node: first position, end position, second child or 0. The first child is the next. */
  private int[] nodes = new int[3];

  /** Per node: the lowest x, y, z, and the highest. */
  private final double[] boxes;

  private int nodeCount;

  /**
   * Indexes items by their boxes.
   *
   * @param flat each item's x, y on a map, which decides the order
   * @param low each item's lowest x, y, z
   * @param high each item's highest x, y, z
   */
  public BoxTree(double[] flat, double[] low, double[] high) {
    HilbertCurve curve = new HilbertCurve(flat);
    order = curve.order();
    divide(curve, 0, order.length);
    boxes = new double[6 * nodeCount];
    for (int node = nodeCount - 1; node >= 0; node--) {
      Arrays.fill(boxes, 6 * node, 6 * node + 3, Double.POSITIVE_INFINITY);
      Arrays.fill(boxes, 6 * node + 3, 6 * node + 6, Double.NEGATIVE_INFINITY);
      if (isLeaf(node)) {
        for (int position = from(node); position < to(node); position++) {
          include(node, low, 3 * order[position], high, 3 * order[position]);
        }
      } else {
        include(node, boxes, 6 * first(node), boxes, 6 * first(node) + 3);
        include(node, boxes, 6 * second(node), boxes, 6 * second(node) + 3);
      }
    }
  }

  private int divide(HilbertCurve curve, int from, int to) {
    int node = nodeCount++;
    if (3 * node == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    }
    nodes[3 * node] = from;
    nodes[3 * node + 1] = to;
    if (to - from > LEAF_SIZE) {
      int middle = curve.split(from, to);
      divide(curve, from, middle);
      int second = divide(curve, middle, to);
      nodes[3 * node + 2] = second;
    }
    return node;
  }

  private void include(int node, double[] low, int lowAt, double[] high, int highAt) {
    for (int axis = 0; axis < 3; axis++) {
      boxes[6 * node + axis] = Math.min(boxes[6 * node + axis], low[lowAt + axis]);
      boxes[6 * node + 3 + axis] = Math.max(boxes[6 * node + 3 + axis], high[highAt + axis]);
    }
  }

  /** All items, by position. */
  public int[] order() {
    return order.clone();
  }

  public int item(int position) {
    return order[position];
  }

  /** Nodes are numbered from 0, a parent before its children. */
  public int nodeCount() {
    return nodeCount;
  }

  public int from(int node) {
    return nodes[3 * node];
  }

  public int to(int node) {
    return nodes[3 * node + 1];
  }

  public boolean isLeaf(int node) {
    return second(node) == 0;
  }

  public int first(int node) {
    return node + 1;
  }

  public int second(int node) {
    return nodes[3 * node + 2];
  }

  /** No point of the node has a smaller {@link Vector3#squaredDistance}, rounding included. */
  public double minSquared(int node, Vector3 point) {
    int at = 6 * node;
    double dx = gap(boxes[at] - point.x(), point.x() - boxes[at + 3]);
    double dy = gap(boxes[at + 1] - point.y(), point.y() - boxes[at + 4]);
    double dz = gap(boxes[at + 2] - point.z(), point.z() - boxes[at + 5]);
    return dx * dx + dy * dy + dz * dz;
  }

  /** The one of the two that is positive, or else 0; exact, and with no branch to mispredict. */
  private static double gap(double before, double after) {
    return 0.5 * ((before + Math.abs(before)) + (after + Math.abs(after)));
  }

  /** No point of the node has a larger {@link Vector3#squaredDistance}, rounding included. */
  public double maxSquared(int node, Vector3 point) {
    int at = 6 * node;
    double dx = Math.max(point.x() - boxes[at], boxes[at + 3] - point.x());
    double dy = Math.max(point.y() - boxes[at + 1], boxes[at + 4] - point.y());
    double dz = Math.max(point.z() - boxes[at + 2], boxes[at + 5] - point.z());
    return dx * dx + dy * dy + dz * dz;
  }
}
