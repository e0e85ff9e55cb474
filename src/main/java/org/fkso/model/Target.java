package org.fkso.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of some clients, and the least weight of them to serve (the paper's m).
 *
 * <p>Every plan that meets the target serves {@link #leastUnits} when weights are counted by {@link
 * Amounts#ceiling}, so a proof may use those whole numbers. Only {@link #isMet} and {@link #radius}
 * accept a plan.
 */
public final class Target {
  private final Rows rows;
  private final int[] clients;
  private final Amounts weights;
  private final BigDecimal least;
  private final boolean everyone;

  private Target(Rows rows, int[] clients, Amounts weights, BigDecimal least, boolean everyone) {
    this.rows = rows;
    this.clients = clients;
    this.weights = weights;
    this.least = least;
    this.everyone = everyone;
  }

  /** Serves each of these clients, those of weight 0 too. They are given rising. */
  public static Target everyone(Rows rows, int[] clients, Amounts weights) {
    return new Target(
        rows, clients.clone(), weights, weights.exactUnits(Arrays.stream(clients)), true);
  }

  /** The same clients, of whose weight this share is to be served. 1 means each of them. */
  public Target servingShare(BigDecimal share) {
    return serving(totalUnits().multiply(share), share.compareTo(BigDecimal.ONE) >= 0);
  }

  /** The same clients, of whom this weight is to be served. Their whole weight means each. */
  public Target servingWeight(double weight) {
    BigDecimal units = weights.toUnits(weight);
    return serving(units, units.compareTo(totalUnits()) >= 0);
  }

  /** The same clients, of whom at most this weight is left out. 0 means that nobody is. */
  public Target leavingOut(double weight) {
    return serving(totalUnits().subtract(weights.toUnits(weight)), weight == 0);
  }

  /** The same clients, of whom so many units are to be served; those of weight 0 never count. */
  public Target servingUnits(long units) {
    return serving(BigDecimal.valueOf(units), false);
  }

  private Target serving(BigDecimal units, boolean all) {
    return new Target(rows, clients, weights, all ? totalUnits() : units.max(BigDecimal.ZERO), all);
  }

  /** The same target on other rows, such as those with a radius that is now fixed. */
  public Target on(Rows others) {
    return new Target(others, clients, weights, least, everyone);
  }

  private BigDecimal totalUnits() {
    return weights.exactUnits(Arrays.stream(clients));
  }

  public Rows rows() {
    return rows;
  }

  /** The clients, rising. */
  public int[] clients() {
    return clients.clone();
  }

  /** Whether no client may be left out, not even one of weight 0. */
  public boolean servesEveryone() {
    return everyone;
  }

  /** The weight to serve in units, rounded up; 0 when any plan meets a partial target. */
  public long leastUnits() {
    return Amounts.round(least, RoundingMode.CEILING);
  }

  /** The weight to serve, as the user knows it. */
  public BigDecimal leastWeight() {
    return weights.fromUnits(least);
  }

  public boolean isMet(IntPredicate served) {
    IntStream all = Arrays.stream(clients);
    return everyone
        ? all.allMatch(served)
        : weights.exactUnits(all.filter(served)).compareTo(least) >= 0;
  }

  /** The smallest radius within which these reaches, by client, meet the target; or infinity. */
  public double radius(double[] reach) {
    if (everyone) {
      return Arrays.stream(clients).mapToDouble(client -> reach[client]).max().orElse(0);
    }
    double radius = leastUnits() == 0 ? 0 : radiusByCeilings(reach);
    while (!weights.isWhole() && Double.isFinite(radius) && !isMetWithin(reach, radius)) {
      radius = nextAbove(reach, radius);
    }
    return radius;
  }

  private boolean isMetWithin(double[] reach, double radius) {
    return isMet(client -> reach[client] <= radius);
  }

  private double nextAbove(double[] reach, double radius) {
    return Arrays.stream(clients)
        .mapToDouble(client -> reach[client])
        .filter(cost -> cost > radius)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A weighted quickselect: the clients in [from, to) are those still in question. */
  private double radiusByCeilings(double[] reach) {
    int[] order = clients.clone();
    int from = 0;
    int to = order.length;
    long missing = leastUnits();
    long random = 1;
    while (from < to) {
      random = random * 6364136223846793005L + 1442695040888963407L;
      double pivot = reach[order[from + (int) ((random >>> 33) % (to - from))]];
      int below = from;
      int beyond = to;
      long unitsBelow = 0;
      long unitsAt = 0;
      for (int at = from; at < beyond; ) {
        int client = order[at];
        if (reach[client] < pivot) {
          unitsBelow += weights.ceiling(client);
          order[at++] = order[below];
          order[below++] = client;
        } else if (reach[client] > pivot) {
          order[at] = order[--beyond];
          order[beyond] = client;
        } else {
          unitsAt += weights.ceiling(client);
          at++;
        }
      }
      if (unitsBelow >= missing) {
        to = below;
      } else if (unitsBelow + unitsAt >= missing) {
        return pivot;
      } else {
        missing -= unitsBelow + unitsAt;
        from = beyond;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
