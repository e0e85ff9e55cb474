package org.fkso.model;

/** Each client's nearest open sites with their costs, nearest first. All costs are finite. */
public final class Nearest {
  private final int[] start;
  private final int[] sites;
  private final double[] costs;

  /**
   * Takes over the arrays: client v owns the entries from {@code start[v]} to {@code start[v+1]}.
   */
  public Nearest(int[] start, int[] sites, double[] costs) {
    this.start = start;
    this.sites = sites;
    this.costs = costs;
  }

  /** How many sites were found for the client. */
  public int count(int client) {
    return start[client + 1] - start[client];
  }

  /** The client's site at this rank, from 0. */
  public int site(int client, int rank) {
    return sites[start[client] + rank];
  }

  /** The cost to the client's site at this rank, from 0; infinite past the last one found. */
  public double cost(int client, int rank) {
    return rank < count(client) ? costs[start[client] + rank] : Double.POSITIVE_INFINITY;
  }

  /** Each client's cost to its need-th nearest site. */
  public double[] reach(int[] needs) {
    double[] reach = new double[needs.length];
    for (int client = 0; client < reach.length; client++) {
      reach[client] = cost(client, needs[client] - 1);
    }
    return reach;
  }
}
