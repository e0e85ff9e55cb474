package org.fkso.solver.travel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.model.Nearest;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Objective;

/**
 * Measures a plan's travel on the true costs, and checks every rule.
 *
 * <p>Travel is stated to {@value #DIGITS} significant digits. Beyond them, plans that are equally
 * good would differ by the rounding of their costs, as 0.1 + 0.2 does from 0.3. Bounds are rounded
 * in the same way, and rounding never reverses an order, so a bound stays true.
 */
final class TravelObjective implements Objective<int[]> {
  static final int DIGITS = 13;

  private static final MathContext STATED = new MathContext(DIGITS, RoundingMode.HALF_EVEN);

  private final Question question;
  private final double[] weights;
  private final int[] depths;

  /** By client, whether it could reach its need among all sites, and so must get it. */
  final boolean[] pays;

  /** The travel with every site open, which no plan is below. */
  final double least;

  /** By client, its nearest sites of all. */
  final Nearest nearestOfAll;

  TravelObjective(Question question) {
    this.question = question;
    int[] needs = question.main().needs();
    weights = IntStream.range(0, needs.length).mapToDouble(question.weights()::value).toArray();
    depths = depths(question);
    int[] all = IntStream.range(0, question.costs().siteCount()).toArray();
    nearestOfAll = question.costs().nearest(all, needs);
    pays = new boolean[needs.length];
    for (int client = 0; client < needs.length; client++) {
      pays[client] = nearestOfAll.count(client) == needs[client];
    }
    least = travel(nearestOfAll);
  }

  /** By client, the largest need among its rows. */
  static int[] depths(Question question) {
    int[] depths = question.main().needs();
    for (Target target : question.targets()) {
      for (int client : target.clients()) {
        depths[client] = Math.max(depths[client], target.rows().need(client));
      }
    }
    return depths;
  }

  static boolean meetsTargets(Question question, Nearest nearest) {
    return question.targets().stream()
        .allMatch(target -> target.isMet(client -> target.rows().isServed(client, nearest, 0)));
  }

  static double stated(BigDecimal travel) {
    return travel.round(STATED).doubleValue();
  }

  /** The rule that comes with the goal: each client that could reach its need gets it. */
  Target reachTarget() {
    return Target.everyone(
        Rows.within(question.main().needs(), Double.MAX_VALUE),
        IntStream.range(0, pays.length).filter(client -> pays[client]).toArray(),
        question.weights());
  }

  @Override
  public double level(int[] open, Effort effort) {
    if (!question.allows(open)) {
      return Double.POSITIVE_INFINITY;
    }
    Nearest nearest = question.costs().nearest(open, depths);
    effort.spend(300L * Arrays.stream(depths).asLongStream().sum());
    return meetsTargets(question, nearest) ? travel(nearest) : Double.POSITIVE_INFINITY;
  }

  /** By site, whether some client counts on it in this plan. */
  boolean[] countedOn(int[] open) {
    Nearest nearest = question.costs().nearest(open, question.main().needs());
    boolean[] counted = new boolean[question.costs().siteCount()];
    for (int client = 0; client < pays.length; client++) {
      for (int rank = 0; rank < nearest.count(client); rank++) {
        counted[nearest.site(client, rank)] = true;
      }
    }
    return counted;
  }

  /** Each addition's rounding error is kept (Knuth's two-sum), which leaves about 30 digits. */
  private double travel(Nearest nearest) {
    double sum = 0;
    double lost = 0;
    for (int client = 0; client < pays.length; client++) {
      for (int rank = 0; pays[client] && rank < question.main().need(client); rank++) {
        double term = weights[client] * nearest.cost(client, rank);
        double next = sum + term;
        double added = next - sum;
        lost += (sum - (next - added)) + (term - added);
        sum = next;
      }
    }
    return Double.isFinite(sum)
        ? stated(new BigDecimal(sum).add(new BigDecimal(lost)))
        : Double.POSITIVE_INFINITY;
  }
}
