package org.fkso.bench;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.model.PairScan;
import org.fkso.model.Question;

/**
 * Planar costs rounded down to whole numbers, as in the published p-median optima of TSPLIB. A
 * matrix of them would be too large. Among equal costs, the truly nearer site comes first.
 */
record RoundedDownCosts(Costs exact) implements Costs {
  static Question in(Question question) {
    return new Question(
        new RoundedDownCosts(question.costs()),
        question.weights(),
        question.main(),
        question.targets(),
        question.budgets(),
        question.fixed(),
        question.capacities(),
        question.goal());
  }

  /** The largest true cost that rounds to at most this. */
  private static double widened(double limit) {
    return limit < 0 ? limit : Math.max(limit, Math.nextDown(Math.floor(limit) + 1));
  }

  @Override
  public int clientCount() {
    return exact.clientCount();
  }

  @Override
  public int siteCount() {
    return exact.siteCount();
  }

  @Override
  public boolean isMetric() {
    return false;
  }

  @Override
  public int[] clientOrder() {
    return exact.clientOrder();
  }

  @Override
  public int[][] within(double radius) {
    return exact.within(widened(radius));
  }

  @Override
  public double above(double radius) {
    return Math.floor(exact.above(widened(radius)));
  }

  @Override
  public double atMost(double radius) {
    return Math.floor(exact.atMost(widened(radius)));
  }

  @Override
  public Nearest nearest(int[] open, int[] counts) {
    Nearest nearest = exact.nearest(open, counts);
    int[] start = new int[counts.length + 1];
    for (int client = 0; client < counts.length; client++) {
      start[client + 1] = start[client] + nearest.count(client);
    }
    int[] sites = new int[start[counts.length]];
    double[] costs = new double[sites.length];
    for (int client = 0; client < counts.length; client++) {
      for (int rank = 0; rank < nearest.count(client); rank++) {
        sites[start[client] + rank] = nearest.site(client, rank);
        costs[start[client] + rank] = Math.floor(nearest.cost(client, rank));
      }
    }
    return new Nearest(start, sites, costs);
  }

  @Override
  public Optional<PairScan> pairScan() {
    return exact.pairScan().map(scan -> new RoundedScan(scan.exact()));
  }

  private record RoundedScan(PairScan plain) implements PairScan {
    @Override
    public void scan(int[] sites, double[] limits, IntFunction<PairVisitor> visitors) {
      double[] wide = Arrays.stream(limits).map(RoundedDownCosts::widened).toArray();
      double[] reached = wide.clone();
      plain.scan(sites, reached, block -> new RoundingVisitor(visitors.apply(block)));
      if (!Arrays.equals(wide, reached)) {
        throw new IllegalStateException("only planar costs can be rounded down");
      }
    }

    @Override
    public double[] limitsFor(int[] open, int[] counts) {
      return Arrays.stream(plain.limitsFor(open, counts)).map(Math::floor).toArray();
    }
  }

  private record RoundingVisitor(PairScan.PairVisitor next) implements PairScan.PairVisitor {
    @Override
    public void visit(int position, int[] sites, double[] costs, int size) {
      for (int at = 0; at < size; at++) {
        costs[at] = Math.floor(costs[at]);
      }
      next.visit(position, sites, costs, size);
    }

    @Override
    public void finish() {
      next.finish();
    }

    @Override
    public boolean skips() {
      return next.skips();
    }
  }
}
