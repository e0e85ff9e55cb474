package org.fkso.model;

import java.math.RoundingMode;
import java.util.Arrays;

/**
 * What each client puts on every site that it counts on, and the most that each site takes. They
 * bind the main rows only; standards ignore them.
 *
 * <p>Every valid assignment keeps the sum of {@link #load} within {@link #limit}, so a proof may
 * use those whole numbers. Only {@link #holds} accepts an assignment.
 */
public final class Capacities {
  private final Amounts loads;
  private final double[] capacities;
  private final long[] limits;

  /** Takes a load for each client, and a capacity for each site that is infinite for no limit. */
  public Capacities(Amounts loads, double[] capacities) {
    this.loads = loads;
    this.capacities = capacities.clone();
    limits = new long[capacities.length];
    Arrays.setAll(
        limits,
        site ->
            Amounts.round(
                loads.toUnits(Math.min(capacities[site], Double.MAX_VALUE)), RoundingMode.FLOOR));
  }

  public Amounts loads() {
    return loads;
  }

  /** The client's load in units, rounded down. */
  public long load(int client) {
    return loads.floor(client);
  }

  /** The site's capacity in units, rounded down; far above all loads together for no limit. */
  public long limit(int site) {
    return limits[site];
  }

  /** The site's capacity as the user gave it. */
  public double capacity(int site) {
    return capacities[site];
  }

  /** Whether the site has room for all these clients. */
  public boolean holds(int site, int[] clients) {
    return Double.isInfinite(capacities[site])
        || loads.exactUnits(Arrays.stream(clients)).compareTo(loads.toUnits(capacities[site])) <= 0;
  }
}
