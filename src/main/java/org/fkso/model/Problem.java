package org.fkso.model;

import java.util.Arrays;

/** Clients, sites and the costs between them. How many sites to open is asked separately. */
public final class Problem {
  private final Costs costs;
  private final Demand demand;
  private final int[] existing;

  /** A problem in which the sites {@code existing} are open already and stay open. */
  public Problem(Costs costs, Demand demand, int[] existing) {
    if (costs.clientCount() != demand.clientCount()) {
      throw new IllegalArgumentException("costs and demand disagree on the number of clients");
    }
    this.costs = costs;
    this.demand = demand;
    this.existing = Arrays.stream(existing).sorted().distinct().toArray();
  }

  public Costs costs() {
    return costs;
  }

  public Demand demand() {
    return demand;
  }

  /** The existing sites, rising. */
  public int[] existing() {
    return existing.clone();
  }
}
