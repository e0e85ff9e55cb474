package org.fkso.report.map;

import java.util.Arrays;

/** The bounds of points in space. */
final class SpaceBounds {
  private final double[] min = new double[3];
  private final double[] max = new double[3];

  SpaceBounds() {
    Arrays.fill(min, Double.POSITIVE_INFINITY);
    Arrays.fill(max, Double.NEGATIVE_INFINITY);
  }

  void add(double[] point) {
    for (int axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }

  SpaceBounds with(SpaceBounds other) {
    var both = new SpaceBounds();
    both.add(min);
    both.add(max);
    both.add(other.min);
    both.add(other.max);
    return both;
  }

  double[] middle() {
    return new double[] {(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2};
  }

  double diagonal() {
    return distance(min, max);
  }

  static double distance(double[] a, double[] b) {
    double x = a[0] - b[0];
    double y = a[1] - b[1];
    double z = a[2] - b[2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}
