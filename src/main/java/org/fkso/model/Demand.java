package org.fkso.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the clients ask for: each one's need (the paper's ℓ), its weight, and the least weight to
 * serve (the paper's m).
 *
 * <p>Weights are held as whole <em>units</em> of a power of ten, with a total below 2^53. Sums of
 * units are then exact in any order, so "is the target met?" has one answer everywhere. Only digits
 * below about 10^-15 of the total are rounded.
 */
public final class Demand {
  private static final double MAX_TOTAL_UNITS = 8e15;

  private final int[] needs;
  private final double[] units;
  private final int decimals;
  private final double totalUnits;
  private final double targetUnits;
  private final boolean everyone;

  private Demand(int[] needs, double[] units, int decimals, double targetUnits, boolean everyone) {
    this.needs = needs;
    this.units = units;
    this.decimals = decimals;
    this.totalUnits = Arrays.stream(units).sum();
    this.targetUnits = Math.min(targetUnits, totalUnits);
    this.everyone = everyone;
  }

  /** Every client is to be served. Needs are from 1; weights are 0 or more, with a finite sum. */
  public static Demand of(int[] needs, double[] weights) {
    double total = Arrays.stream(weights).sum();
    if (needs.length != weights.length
        || !Double.isFinite(total)
        || Arrays.stream(needs).anyMatch(need -> need < 1)
        || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
      throw new IllegalArgumentException("each client takes a need from 1 and a weight from 0");
    }
    int decimals = 0;
    for (double weight : weights) {
      if (weight != Math.rint(weight)) {
        decimals = Math.max(decimals, BigDecimal.valueOf(weight).stripTrailingZeros().scale());
      }
    }
    if (total > 0) {
      double room = StrictMath.log10(MAX_TOTAL_UNITS) - StrictMath.log10(total);
      decimals = Math.min(decimals, (int) Math.floor(room));
    }
    double[] units = new double[weights.length];
    for (int client = 0; client < units.length; client++) {
      double weight = weights[client];
      double rounded =
          decimals == 0
              ? Math.rint(weight)
              : whole(BigDecimal.valueOf(weight).scaleByPowerOfTen(decimals), RoundingMode.HALF_UP);
      units[client] = weight > 0 ? Math.max(1, rounded) : 0;
    }
    return new Demand(needs.clone(), units, decimals, Double.POSITIVE_INFINITY, true);
  }

  private static double whole(BigDecimal value, RoundingMode mode) {
    return value.setScale(0, mode).doubleValue();
  }

  /** The same clients with this target, above 0. The whole weight means every client. */
  public Demand serving(BigDecimal weight) {
    if (weight.signum() <= 0) {
      throw new IllegalArgumentException("the target must be above 0: " + weight);
    }
    double target = whole(weight.scaleByPowerOfTen(decimals), RoundingMode.CEILING);
    return new Demand(needs, units, decimals, target, weight.compareTo(totalWeight()) >= 0);
  }

  public int clientCount() {
    return needs.length;
  }

  public int need(int client) {
    return needs[client];
  }

  public int[] needs() {
    return needs.clone();
  }

  /** The client's weight in whole units. */
  public double units(int client) {
    return units[client];
  }

  public double totalUnits() {
    return totalUnits;
  }

  public double targetUnits() {
    return targetUnits;
  }

  /** Whether no client may be left out, not even one of weight 0. */
  public boolean servesEveryone() {
    return everyone;
  }

  /** A number of units as the weight that the user knows. */
  public BigDecimal weight(double units) {
    return BigDecimal.valueOf((long) units).scaleByPowerOfTen(-decimals);
  }

  public BigDecimal totalWeight() {
    return weight(totalUnits);
  }

  /** The smallest radius within which these reaches meet the target; infinite if none does. */
  public double radius(double[] reach) {
    if (everyone) {
      return Arrays.stream(reach).max().orElse(0);
    }
    // Weighted quickselect: the clients in [from, to) are those still in question.
    int[] clients = IntStream.range(0, reach.length).toArray();
    int from = 0;
    int to = clients.length;
    double missing = targetUnits;
    long random = 1;
    while (true) {
      random = random * 6364136223846793005L + 1442695040888963407L;
      double pivot = reach[clients[from + (int) ((random >>> 33) % (to - from))]];
      int below = from;
      int beyond = to;
      double unitsBelow = 0;
      double unitsAt = 0;
      for (int at = from; at < beyond; ) {
        int client = clients[at];
        if (reach[client] < pivot) {
          unitsBelow += units[client];
          clients[at++] = clients[below];
          clients[below++] = client;
        } else if (reach[client] > pivot) {
          clients[at] = clients[--beyond];
          clients[beyond] = client;
        } else {
          unitsAt += units[client];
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
  }
}
