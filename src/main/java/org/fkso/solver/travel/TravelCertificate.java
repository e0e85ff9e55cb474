package org.fkso.solver.travel;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.fkso.model.PairScan;
import org.fkso.solver.core.Effort;

/**
 * What some multipliers prove about the plans of a branch, computed in whole numbers.
 *
 * <p>Let client v offer λ_v for each of its ℓ_v trips, and row r pay μ_r to each open site that
 * reaches it. With the multipliers β of the budgets and τ of the targets, all 0 or more,
 *
 * <pre>
 * worth(i)  = Σ_v max(0, λ_v − w_v d(v, i)) + Σ_{r reached by i} μ_r
 * excess(i) = Σ_b β_b price_b(i) − worth(i)
 * travel   ≥ Σ_v ℓ_v λ_v + Σ_{open i} excess(i) − Σ_b β_b limit_b
 *            + Σ_r min(need_r μ_r, τ weight_r) − Σ_targets τ slack
 * </pre>
 *
 * holds for every valid plan. The bound counts the branch's open sites, and the free ones whose
 * excess is negative. Only pairs below an offer matter, and they are streamed.
 *
 * <p>Each term is rounded, to the side that lowers the bound, to a unit of about 2^-59 of the sum.
 * Poor multipliers can weaken the bound, but cannot make it false.
 */
final class TravelCertificate {
  private static final int TOTAL_BITS = 60;

  /** Keeps the scale itself a finite double. */
  private static final int LARGEST_SHIFT = 900;

  /** What all budgets together may charge a site, so that its excess fits in a long. */
  private static final double MOST_CHARGE = 0x1p61;

  private final TravelProblem problem;
  private final TargetRows rows;
  private final SiteChoices choices;
  private final int[] free;
  private final long[] worth;
  private final long[] excess;
  private final double scale;
  private BigInteger total = BigInteger.ZERO;
  private long pending;
  private long pairs;
  private volatile boolean halted;

  /**
   * Computes the bound. It lowers the point's offers where the source cannot reach that far. If the
   * run halts meanwhile, it proves nothing.
   */
  TravelCertificate(
      TravelProblem problem,
      TargetRows rows,
      PairScan source,
      SaddlePoint point,
      SiteChoices choices,
      Effort effort) {
    this.problem = problem;
    this.rows = rows;
    this.choices = choices;
    free = choices.free();
    worth = new long[problem.siteCount];
    excess = new long[problem.siteCount];
    double size = 0;
    for (int at = 0; at < problem.clientCount; at++) {
      size += problem.trips[at] * (problem.weights[at] * point.offers()[at]);
    }
    for (int row = 0; row < rows.count(); row++) {
      size += rows.need[row] * point.ofRows()[row];
    }
    scale = Math.scalb(1.0, Math.min(LARGEST_SHIFT, TOTAL_BITS - 1 - Math.getExponent(size)));
    halted = !Double.isFinite(size);
    if (!halted) {
      int[] sites = choices.notClosed();
      addClients(source, sites, point.offers());
      addRows(sites, point.ofRows(), effort);
      addSites(sites, point.ofBudgets());
      total = total.add(BigInteger.valueOf(pending));
    }
    effort.spend(4 * pairs + 50L * (problem.clientCount + rows.count()) + 60L * problem.siteCount);
  }

  /** How many pairs were below an offer. */
  long pairs() {
    return pairs;
  }

  /** No valid plan of the branch has less travel. */
  BigDecimal bound() {
    return boundWith(0);
  }

  /** The bound for the plans that decide a free site against the sign of its excess. */
  BigDecimal boundAgainst(int site) {
    return boundWith(Math.abs(excess[site]));
  }

  private BigDecimal boundWith(long more) {
    return halted
        ? BigDecimal.ZERO
        : new BigDecimal(total.add(BigInteger.valueOf(more))).multiply(new BigDecimal(1 / scale));
  }

  /** The site's charge less its worth, as travel: the reduced cost. */
  double excess(int site) {
    return (double) excess[site] / scale;
  }

  double worth(int site) {
    return (double) worth[site] / scale;
  }

  private void add(long units) {
    long sum = pending + units;
    if (((pending ^ sum) & (units ^ sum)) < 0) {
      total = total.add(BigInteger.valueOf(pending));
      sum = units;
    }
    pending = sum;
  }

  private void subtract(double multiplier, long limit) {
    BigDecimal product = new BigDecimal(multiplier).multiply(BigDecimal.valueOf(limit));
    total = total.subtract(product.toBigInteger().add(BigInteger.ONE));
  }

  private void addClients(PairScan source, int[] sites, double[] offers) {
    source.scan(sites, offers, block -> new WorthSum(offers));
    for (int at = 0; at < offers.length; at++) {
      add(problem.trips[at] * units(at, offers[at]));
    }
  }

  /** It never falls as the cost rises, so a pair beyond the offer adds no worth. */
  private long units(int position, double cost) {
    return (long) (problem.weights[position] * cost * scale);
  }

  private final class WorthSum implements PairScan.PairVisitor {
    private final long[] sums = new long[worth.length];
    private final double[] offers;
    private long count;

    WorthSum(double[] offers) {
      this.offers = offers;
    }

    @Override
    public boolean skips() {
      if (problem.halt.getAsBoolean()) {
        halted = true;
      }
      return halted;
    }

    @Override
    public void visit(int position, int[] sites, double[] costs, int size) {
      long offer = units(position, offers[position]);
      for (int at = 0; at < size; at++) {
        sums[sites[at]] += offer - units(position, costs[at]);
      }
      count += size;
    }

    @Override
    public void finish() {
      synchronized (worth) {
        for (int site = 0; site < sums.length; site++) {
          worth[site] += sums[site];
        }
        pairs += count;
      }
    }
  }

  private void addRows(int[] sites, double[] ofRows, Effort effort) {
    long[] before = new long[rows.count() + 1];
    double[] gains = new double[rows.count()];
    double[] weights = new double[rows.count()];
    for (int row = 0; row < rows.count(); row++) {
      long units = (long) (ofRows[row] * scale);
      before[row + 1] = before[row] + units;
      gains[row] = (double) (rows.need[row] * units);
      weights[row] = (double) rows.weight[row];
    }
    for (int site : sites) {
      int[] runs = rows.runs[site];
      for (int at = 0; at < runs.length; at += 2) {
        worth[site] += before[runs[at + 1]] - before[runs[at]];
      }
      effort.spend(runs.length);
    }
    for (int target = 0; target < rows.slack.length; target++) {
      long slack = rows.slack[target];
      double multiplier =
          Knapsack.bestMultiplier(rows.members[target], gains, weights, (double) slack);
      subtract(multiplier, slack);
      for (int row : rows.members[target]) {
        long served = rows.need[row] * (before[row + 1] - before[row]);
        add(Math.min(served, floor(multiplier * weights[row], Long.MAX_VALUE)));
      }
    }
  }

  private void addSites(int[] sites, double[] guesses) {
    double most = MOST_CHARGE / Math.max(1, guesses.length);
    double[] multipliers = budgetMultipliers(guesses);
    for (int budget = 0; budget < multipliers.length; budget++) {
      long[] prices = problem.prices[budget];
      // A charge may be cut down, but a refund may not, so its multiplier is cut instead.
      double refund = (double) Math.max(1, -Arrays.stream(prices).min().orElse(0));
      double multiplier = Math.min(multipliers[budget], most / refund);
      subtract(multiplier, choices.left(budget));
      for (int site : free) {
        excess[site] += floor(multiplier * (double) prices[site], (long) most);
      }
    }
    for (int site : sites) {
      excess[site] -= worth[site];
      add(choices.isOpen(site) ? excess[site] : Math.min(0, excess[site]));
    }
  }

  /** A whole number below the exact product of which this is the rounded one. */
  private static long floor(double product, long most) {
    return product == 0 ? 0 : Math.min(most, (long) Math.floor(Math.nextDown(product)));
  }

  /** Makes each multiplier in turn the best one beside the others. */
  private double[] budgetMultipliers(double[] guesses) {
    int count = guesses.length;
    double[] multipliers = new double[count];
    Arrays.setAll(multipliers, b -> guesses[b] > 0 ? Math.min(MOST_CHARGE, guesses[b] * scale) : 0);
    double[] rest = new double[worth.length];
    double[] prices = new double[worth.length];
    for (int turn = 0; turn < (count > 1 ? 2 * count : count); turn++) {
      int budget = turn % count;
      for (int site : free) {
        prices[site] = (double) problem.prices[budget][site];
        rest[site] = (double) worth[site];
        for (int other = 0; other < count; other++) {
          rest[site] -=
              other == budget ? 0 : multipliers[other] * (double) problem.prices[other][site];
        }
      }
      multipliers[budget] =
          Knapsack.bestMultiplier(free, rest, prices, (double) choices.left(budget));
    }
    return multipliers;
  }
}
