package org.fkso.solver.capacity.graph;

import org.fkso.model.Nearest;

/**
 * A plan under capacities: the open sites, and the sites that each client counts on.
 *
 * <p>While a covering goal is being solved, the assignment holds the client's radius in place of
 * each cost, since only the final plan is worth measuring pair by pair.
 */
public final class Allocation {
  public static final Allocation NONE =
      new Allocation(new int[0], new Nearest(new int[1], new int[0], new double[0]));

  private final int[] open;
  private final Nearest assignment;

  /** Takes over the open sites, rising. */
  public Allocation(int[] open, Nearest assignment) {
    this.open = open;
    this.assignment = assignment;
  }

  public int[] open() {
    return open.clone();
  }

  public Nearest assignment() {
    return assignment;
  }
}
