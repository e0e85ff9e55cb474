package org.fkso.solver.region;

import java.util.Optional;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.exact.BranchAndBound;
import org.fkso.solver.search.FeeSearch;
import org.jspecify.annotations.Nullable;

/**
 * Narrows down the highest result of one region. Annealing finds a result that can be had.
 * Subproblem and bound then refutes ever lower results above that, in steps that each take a few
 * times the work of the last, so that there is a proven upper bound at any time.
 */
final class RegionBound {
  private static final double FIRST_STEP = 0.25;

  /** A smaller share of the first gap is lost in the relaxation's error, and costs no less. */
  private static final double LEAST_STEP = 0.05;

  /** A step that leaves less than this share of the gap goes all the way. */
  private static final double LAST_STEP = 0.3;

  /** A step is given up for a smaller one at this many times the work of the last. */
  private static final int OVERRUN = 12;

  /** The work to expect of the first step, and of annealing, in graphs derived. */
  private static final int FIRST_WORK = 100;

  private static final int ANNEALING_WORK = 60;

  /** After a long step, annealing tries again with one part in so many of its work. */
  private static final int ANNEALING_SHARE = 6;

  private static final long MOST_ANNEALING = 60_000_000;

  private final Relaxation root;
  private final CoverGraph graph;
  private final SeededRandom random;
  private final double leastStep;
  private double upper;
  private double lower;
  private double step;
  private double tried;
  private @Nullable BranchAndBound trial;
  private long lastWork;
  private long work;

  RegionBound(Relaxation root, SeededRandom random, Effort effort) {
    this.root = root;
    this.random = random;
    graph = root.graph();
    lastWork = FIRST_WORK * graph.restrictionWork();
    // A region whose rows cannot all be served refutes the graph, whatever the others offer.
    upper =
        graph.isHopeless()
            ? -0x1p60
            : Math.min(graph.targets().spare(0), root.certificate().mostSurplus(0));
    lower = Math.min(upper, -1);
    if (!isSolved()) {
      anneal(ANNEALING_WORK * graph.restrictionWork(), effort);
    }
    step = FIRST_STEP * (upper - lower);
    leastStep = LEAST_STEP * (upper - lower);
  }

  private void anneal(long amount, Effort effort) {
    note(FeeSearch.best(graph, root.x(), random, effort.withWork(amount)));
    effort.spend(amount);
  }

  private void note(int[] columns) {
    if (graph.accepts(columns)) {
      lower = Math.max(lower, graph.served(columns)[0] - graph.targets().asked(0));
    }
  }

  double upper() {
    return upper;
  }

  /** A result that can be had, or −1. */
  double lower() {
    return lower;
  }

  boolean isSolved() {
    return upper <= lower;
  }

  /** The gain per unit of work that the present step promises. */
  double promise() {
    return Math.min(step, upper - lower) / (double) (lastWork + work);
  }

  /**
   * Works on the present step, until that ends or the effort is over.
   *
   * @param enough a gain beyond this is of no use
   */
  void advance(double enough, Effort effort) {
    if (trial == null) {
      step = Math.min(Math.max(step, leastStep), enough);
      boolean last = step >= (1 - LAST_STEP) * (upper - lower);
      tried = last ? lower + 1 : Math.max(lower + 1, Math.floor(upper - step));
      trial = new BranchAndBound(graph.asking(tried), root);
      work = 0;
    }
    long before = effort.used();
    boolean settled = trial.settle(effort);
    work += effort.used() - before;
    if (settled) {
      conclude(trial.plan());
    } else if (work > OVERRUN * lastWork && upper - tried > 2 * leastStep) {
      step = (upper - tried) / 3;
      lastWork = work / 3;
    } else {
      return;
    }
    if (!isSolved() && work > ANNEALING_SHARE * ANNEALING_WORK * graph.restrictionWork()) {
      anneal(Math.min(MOST_ANNEALING, work / ANNEALING_SHARE), effort);
    }
    trial = null;
    work = 0;
  }

  private void conclude(Optional<int[]> plan) {
    if (plan.isPresent()) {
      note(graph.columns(plan.get()));
      step = Math.min(step, (upper - lower) / 2);
    } else {
      step = (upper - tried + 1) * (work < 2 * lastWork ? 1.8 : work < 5 * lastWork ? 1.25 : 0.85);
      upper = tried - 1;
      lastWork = Math.max(lastWork, work);
    }
  }
}
