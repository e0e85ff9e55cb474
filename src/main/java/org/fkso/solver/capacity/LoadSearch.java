package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fkso.model.Workers;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.search.LoadAnnealing;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.run.Search;
import org.fkso.solver.run.Standing;

/**
 * Lowers the best plan's level by attempts of growing length. An attempt begins at the best plan,
 * or at sites drawn from the prover's relaxation. For the smallest radius it aims well into the gap
 * while plans come easily, and then just below the best plan.
 */
final class LoadSearch implements Search<Allocation> {
  private static final double GROWTH = 1.4;
  private static final double TIMID = 0.01;

  /** By row of the graph. Beyond the longest, more attempts do better than longer ones. */
  private static final long FIRST_STINT = 20_000;

  private static final long LONGEST_STINT = 8_000_000;

  private final LoadRules rules;
  private final Workers workers;
  private final BooleanSupplier late;
  private final SeededRandom random;
  private final SearchGraphs graphs;
  private final int[] firstSites;

  /** Where the last attempt ended, while there is no plan. */
  private Allocation latest = Allocation.NONE;

  private double stint = FIRST_STINT;
  private double boldness = 0.5;

  /** A bold aim stays within this share above the bound, since wide graphs are slow. */
  private double stretch = 0.25;

  private int rounds;

  /**
   * Takes the sites to begin with until there is a plan.
   *
   * @param late cuts short the steps that may outlast an attempt's own effort
   */
  LoadSearch(LoadRules rules, int[] firstSites, Workers workers, BooleanSupplier late, long seed) {
    this.late = late;
    this.rules = rules;
    this.firstSites = firstSites;
    this.workers = workers;
    random = new SeededRandom(seed);
    graphs = new SearchGraphs(rules, random.fork());
  }

  @Override
  public void run(
      Standing<Allocation> standing, int width, Supplier<double[]> shares, Effort effort) {
    while (!standing.isSettled() && !effort.isOver() && !late.getAsBoolean()) {
      round(standing, width, shares.get(), effort);
    }
  }

  private void round(Standing<Allocation> standing, int width, double[] shares, Effort effort) {
    Standing<Allocation> now = standing.copy();
    Allocation start = now.hasPlan() ? now.plan() : latest;
    int[] sites = start == Allocation.NONE ? firstSites : start.open();
    double aim = rules.isForRadius() ? aim(now) : 0;
    LoadGraph graph = graphs.around(sites, shares, aim, effort);
    long length = (long) (stint * (graph.rows.length + 10));
    int lanes = effort.isTimed() || length * width <= effort.left() ? width : 1;
    long most = effort.isTimed() ? effort.left() : effort.left() / lanes;
    Effort[] efforts = new Effort[lanes];
    Arrays.setAll(efforts, lane -> effort.fork(most < 2 * length ? most : length).until(late));
    SeededRandom[] randoms = new SeededRandom[lanes];
    Arrays.setAll(randoms, lane -> random.fork());
    Allocation[] found = new Allocation[lanes];
    int first = rounds;
    rounds += lanes;
    workers.forEach(
        lanes,
        lane -> {
          boolean drawn = (first + lane) % 3 == 1 && shares.length > 0;
          LoadAnnealing attempt =
              new LoadAnnealing(graph, start, sites, drawn ? shares : new double[0], randoms[lane]);
          found[lane] = attempt(attempt, graph, now, randoms[lane], efforts[lane]);
          if (lane == 0 && !now.hasPlan()) {
            latest = attempt.current();
          }
        });
    for (int lane = 0; lane < lanes; lane++) {
      effort.spend(1000 + (effort.isTimed() ? 0 : efforts[lane].used()));
      standing.offer(found[lane], effort);
    }
    learn(standing, now, aim);
  }

  private double aim(Standing<Allocation> standing) {
    double aim = standing.nextLevel();
    if (!standing.hasPlan() || boldness >= TIMID) {
      double gap = standing.level() - standing.bound();
      aim = standing.hasPlan() ? Math.min(aim, standing.level() - boldness * gap) : aim;
      aim = standing.bound() > 0 ? Math.min(aim, standing.bound() * (1 + stretch)) : aim;
    }
    return Math.max(standing.bound(), rules.question.costs().atMost(aim));
  }

  private Allocation attempt(
      LoadAnnealing attempt,
      LoadGraph graph,
      Standing<Allocation> standing,
      SeededRandom own,
      Effort effort) {
    if (rules.isForPrice() && standing.hasPlan()) {
      attempt.limitPrice((long) standing.level() - 1);
    }
    if (standing.hasPlan() || rules.isForTravel()) {
      attempt.improve(0.4 + 0.6 * own.fraction(), effort);
    } else {
      attempt.repair(0.5, effort);
    }
    Allocation best = attempt.best();
    if (!rules.isForRadius()) {
      return best;
    }
    RadiusTightening tightening = new RadiusTightening(rules, own, effort);
    return best == Allocation.NONE
        ? tightening.below(attempt.current(), standing)
        : tightening.from(best, graph.radius, standing.bound());
  }

  private void learn(Standing<Allocation> standing, Standing<Allocation> before, double aim) {
    boolean hit = rules.isForRadius() && standing.level() <= aim;
    if (hit) {
      boldness = Math.min(0.5, Math.max(TIMID, 2 * boldness));
    } else {
      stint = Math.min((double) LONGEST_STINT, GROWTH * stint);
      boldness /= before.hasPlan() ? 2 : 1;
      stretch *= before.hasPlan() ? 2 : 4;
    }
    if (!standing.hasPlan()) {
      graphs.deepen();
    }
  }
}
