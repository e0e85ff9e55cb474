package org.fkso;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fkso.model.Demand;
import org.fkso.model.Nearest;
import org.fkso.model.Problem;

/** Whom a set of open sites serves, and from where. */
final class Service {
  /** The open sites, rising. */
  final int[] open;

  /** For each client, as many open sites as it needs and the next one after them. */
  final Nearest nearest;

  /** Infinite when the sites cannot meet the target. */
  final double radius;

  private final Demand demand;

  /** Without a given radius, takes the smallest that meets the target. */
  Service(Problem problem, int[] open, OptionalDouble givenRadius) {
    this.open = open;
    this.demand = problem.demand();
    int[] needs = demand.needs();
    this.nearest = problem.costs().nearest(open, Arrays.stream(needs).map(n -> n + 1).toArray());
    this.radius = givenRadius.orElseGet(() -> demand.radius(nearest.reach(needs)));
  }

  double reach(int client) {
    return nearest.cost(client, demand.need(client) - 1);
  }

  boolean serves(int client) {
    return reach(client) <= radius;
  }

  boolean isOpen(int site) {
    return Arrays.binarySearch(open, site) >= 0;
  }

  IntStream clients() {
    return IntStream.range(0, demand.clientCount());
  }

  IntStream served() {
    return clients().filter(this::serves);
  }
}
