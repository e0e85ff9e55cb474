package org.fkso.solver.travel;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.Standing;

/**
 * Raises the bound on travel by branch and bound on the sites. It needs a plan to start from.
 *
 * <p>A branch gets rounds of the {@link TravelRelaxation} while they pay. Each certificate decides
 * the sites whose other choice cannot beat the best plan. Then the branch splits on a site that is
 * partly open. The branch with the lowest bound goes first, until memory calls for depth first.
 */
final class TravelProver implements Prover<int[]> {
  /** Branching waits until the sites that are left have few enough pairs to list. */
  private static final long MOST_BRANCHING_PAIRS = 2_500_000;

  private static final long MOST_WAITING_BYTES = 150_000_000;

  /** A branch splits when a round closes less than this share of its gap. */
  private static final double STALL = 0.15;

  private static final double ROOT_STALL = 0.01;

  private static final double BALANCE = 0.1;

  private static final class TravelBranch {
    final SiteChoices choices;
    final long number;
    SaddlePoint point;
    double bound;
    double highest = Double.NEGATIVE_INFINITY;
    double gain = Double.POSITIVE_INFINITY;
    int rounds;

    TravelBranch(SiteChoices choices, SaddlePoint point, double bound, long number) {
      this.choices = choices;
      this.point = point;
      this.bound = bound;
      this.number = number;
    }
  }

  private final TravelProblem problem;
  private final TargetRows rows;
  private final TravelRelaxation relaxation;
  private final PriorityQueue<TravelBranch> waiting =
      new PriorityQueue<>(
          Comparator.<TravelBranch>comparingDouble(b -> b.bound).thenComparingLong(b -> -b.number));

  /** The branch in hand on top, and below it those that found no room among the waiting. */
  private final Deque<TravelBranch> stack = new ArrayDeque<>();

  private TravelGrain grain = TravelGrain.NONE;
  private boolean narrowed;
  private long branches;
  private volatile double[] shares = new double[0];
  private volatile boolean spent;
  private int[] lastOffered = new int[0];
  private long rounds;
  private long checkpoint = 64;
  private double boundAtCheckpoint;

  TravelProver(TravelProblem problem, TargetRows rows, TravelRelaxation relaxation) {
    this.problem = problem;
    this.rows = rows;
    this.relaxation = relaxation;
    stack.push(new TravelBranch(new SiteChoices(problem), relaxation.firstPoint(), 0, branches++));
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public double[] shares() {
    return shares;
  }

  @Override
  public void run(Standing<int[]> standing, Effort effort) {
    while (!standing.isSettled() && !effort.isOver()) {
      TravelBranch branch = stack.isEmpty() ? waiting.remove() : stack.pop();
      if (branch.bound < standing.level()) {
        advance(branch, standing, effort);
      }
      double lowest = waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound;
      for (TravelBranch other : stack) {
        lowest = Math.min(lowest, other.bound);
      }
      standing.raise(Math.min(lowest, standing.level()));
      judgeProgress(standing);
    }
  }

  /** The prover is spent if doubling its rounds has hardly narrowed the gap. */
  private void judgeProgress(Standing<int[]> standing) {
    if (++rounds == checkpoint) {
      double bound = standing.bound();
      spent = bound - boundAtCheckpoint < 0.05 * (standing.level() - bound);
      boundAtCheckpoint = bound;
      checkpoint *= 2;
    }
  }

  /** One round. Whatever is left of the branch goes back on the stack or among the waiting. */
  private void advance(TravelBranch branch, Standing<int[]> standing, Effort effort) {
    SiteChoices choices = branch.choices;
    if (branch.rounds == 0) {
      branch.point = branch.point.copy();
    }
    if (isDecided(choices, standing, effort)) {
      return;
    }
    TravelCertificate certificate = relaxation.certify(branch.point, choices, effort);
    double level = standing.level();
    branch.bound = Math.max(branch.bound, grain.proven(certificate.bound()));
    double reached = certificate.bound().doubleValue();
    if (branch.bound >= level) {
      return;
    }
    decideByExcess(choices, certificate, level);
    if (isDecided(choices, standing, effort)) {
      return;
    }
    double gain = Math.max(0, reached - branch.highest);
    branch.highest = Math.max(branch.highest, reached);
    boolean root = branches == 1;
    double memory = root ? 0.75 : 0;
    branch.gain = branch.rounds <= 1 ? gain : memory * branch.gain + (1 - memory) * gain;
    double gap = level - grain.step() - branch.highest;
    boolean stalled =
        branch.rounds > (root ? 8 : 0) && branch.gain < (root ? ROOT_STALL : STALL) * gap;
    if (!narrowed && (stalled || isClose(branch, level))) {
      narrow(branch, certificate, effort);
    } else if (stalled || (narrowed && branch.rounds > (root ? 400 : 30))) {
      split(branch, certificate);
      return;
    }
    PairLists core = relaxation.improve(branch.point, choices, certificate, BALANCE, effort);
    shares = branch.point.shares().clone();
    offerRounded(branch.point, core, standing, effort);
    branch.rounds++;
    stack.push(branch);
  }

  /** From here on, true costs and the grain may decide. */
  private static boolean isClose(TravelBranch branch, double level) {
    return level - branch.highest < 1e-5 * level || branch.rounds > 400;
  }

  /** Whether the branch holds no valid plan, or only one, which is then offered. */
  private boolean isDecided(SiteChoices choices, Standing<int[]> standing, Effort effort) {
    effort.spend(20L * problem.siteCount + 5L * rows.count());
    if (!choices.obeyBudgets() || (rows.count() > 0 && !rows.mayBeMetBy(choices.notClosed()))) {
      return true;
    }
    if (choices.free().length > 0) {
      return false;
    }
    standing.offer(choices.notClosed(), effort);
    return true;
  }

  private void decideByExcess(SiteChoices choices, TravelCertificate certificate, double level) {
    int[] free = choices.free();
    double[] keys = Arrays.stream(free).mapToDouble(i -> Math.abs(certificate.excess(i))).toArray();
    KeySort.sort(keys, free, 0, free.length);
    // The sites that can be decided are those of the largest excess, so a few exact tests find all.
    int low = 0;
    int high = free.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (grain.proven(certificate.boundAgainst(free[middle])) >= level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    for (int at = low; at < free.length; at++) {
      // Equal keys may stand for excesses that differ in their last bits.
      if (keys[at] > keys[low] || grain.proven(certificate.boundAgainst(free[at])) >= level) {
        if (certificate.excess(free[at]) < 0) {
          choices.open(free[at]);
        } else {
          choices.close(free[at]);
        }
      }
    }
  }

  private void narrow(TravelBranch root, TravelCertificate certificate, Effort effort) {
    boolean whole = (long) problem.clientCount * problem.siteCount <= MOST_BRANCHING_PAIRS / 2;
    if (whole || 2 * certificate.pairs() <= MOST_BRANCHING_PAIRS) {
      PairLists lists = relaxation.narrowTo(root.choices.notClosed(), root.point, whole, effort);
      grain = TravelGrain.of(lists, problem.weights);
      narrowed = true;
    }
  }

  private void split(TravelBranch branch, TravelCertificate certificate) {
    double[] point = branch.point.shares();
    int chosen = -1;
    double best = Double.NEGATIVE_INFINITY;
    for (int site : branch.choices.free()) {
      double share = point[site];
      double score = Math.min(share, 1.001 - share) * certificate.worth(site);
      if (chosen < 0 || score > best) {
        chosen = site;
        best = score;
      }
    }
    SiteChoices without = branch.choices.copy();
    without.close(chosen);
    branch.choices.open(chosen);
    for (SiteChoices choices : new SiteChoices[] {without, branch.choices}) {
      TravelBranch child = new TravelBranch(choices, branch.point, branch.bound, branches++);
      if (stack.isEmpty() && waiting.size() * branch.point.bytes() < MOST_WAITING_BYTES) {
        waiting.add(child);
      } else {
        stack.push(child);
      }
    }
  }

  /** Offers the sites that are more than half open, if the lists say that they beat the best. */
  private void offerRounded(
      SaddlePoint point, PairLists core, Standing<int[]> standing, Effort effort) {
    int[] open = Arrays.stream(core.sites).filter(site -> point.shares()[site] > 0.5).toArray();
    int[] marks = core.marks(open);
    double travel = 0;
    for (int client = 0; client < problem.clientCount; client++) {
      int missing = problem.trips[client];
      double sum = 0;
      for (int at = core.start[client]; missing > 0 && at < core.start[client + 1]; at++) {
        sum += marks[core.columns[at]] * core.costs[at];
        missing -= marks[core.columns[at]];
      }
      travel += problem.weights[client] * (sum + missing * core.horizon[client]);
    }
    effort.spend(2L * core.size());
    if (travel < standing.level() && !Arrays.equals(open, lastOffered) && rows.mayBeMetBy(open)) {
      lastOffered = open;
      standing.offer(open, effort);
    }
  }
}
