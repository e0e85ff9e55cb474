package org.fkso.solver.capacity.graph;

import org.fkso.solver.capacity.graph.LoadRules.Duty;

/**
 * One client, or several that are alike, with the sites that it may count on. Nobody changes the
 * arrays, which rows share.
 */
public final class LoadRow {
  /**
   * A row's sites. With costs they are in order of cost, and those within the radius come first.
   */
  public static final class Choices {
    public final int[] sites;

    /** By position in the sites; empty in a graph without costs. */
    public final double[] costs;

    /** How many of the sites are within the radius. */
    public final int near;

    /** No site that is left off the list costs less than this; infinite if none is left off. */
    public final double beyond;

    /** Whether a site that is left off the list may be within the radius. */
    public final boolean nearBeyond;

    Choices(int[] sites, double[] costs, int near, double beyond, boolean nearBeyond) {
      this.sites = sites;
      this.costs = costs;
      this.near = near;
      this.beyond = beyond;
      this.nearBeyond = nearBeyond;
    }

    /** All the sites within the radius, without costs. */
    static Choices within(int[] sites) {
      return new Choices(sites, new double[0], sites.length, Double.POSITIVE_INFINITY, false);
    }

    public boolean isComplete() {
      return beyond == Double.POSITIVE_INFINITY;
    }
  }

  public final int[] clients;
  public final Choices choices;
  public final int need;

  /** In units; 0 for a standard's row. */
  public final long load;

  /** In units, rounded up. */
  public final long weight;

  /** Whether every plan serves the row. */
  public final boolean must;

  /** Whether its weight is what the goal makes large. */
  public final boolean counts;

  /** The targets that its weight helps meet, as positions in {@link LoadRules#least}. */
  public final int[] targets;

  LoadRow(int[] clients, Choices choices, int need, long load, long weight, Duty duty) {
    this.clients = clients;
    this.choices = choices;
    this.need = need;
    this.load = load;
    this.weight = weight;
    must = duty.must();
    counts = duty.counts();
    targets = new int[duty.targets().size()];
    for (int at = 0; at < targets.length; at++) {
      targets[at] = duty.targets().get(at);
    }
  }

  /** Whether the rules or the goal care if the row is served. */
  public boolean matters() {
    return must || (weight > 0 && (counts || targets.length > 0));
  }
}
