package org.fkso.distance.road;

import org.fkso.distance.support.Runs;

/** All the clients that one site reaches at a cost up to some horizon, by rising position. */
final class SiteBall {
  final int[] positions;
  final double[] costs;

  /** The least cost of a client that is not listed; infinite when the site reaches no other. */
  final double beyond;

  SiteBall(int[] positions, double[] costs, double beyond) {
    this.positions = positions;
    this.costs = costs;
    this.beyond = beyond;
  }

  /** Whether the ball can answer the questions below for this radius. */
  boolean holds(double radius) {
    return radius < beyond;
  }

  long bytes() {
    return (long) (Integer.BYTES + Double.BYTES) * positions.length;
  }

  int[] within(double radius) {
    Runs runs = new Runs();
    for (int at = 0; at < costs.length; at++) {
      if (costs[at] <= radius) {
        runs.add(positions[at], positions[at] + 1);
      }
    }
    return runs.take();
  }

  double above(double radius) {
    double least = beyond;
    for (double cost : costs) {
      if (cost < least && cost > radius) {
        least = cost;
      }
    }
    return least;
  }

  double atMost(double radius) {
    double most = -1;
    for (double cost : costs) {
      if (cost > most && cost <= radius) {
        most = cost;
      }
    }
    return most;
  }
}
