package org.fkso.solver.capacity.bound;

import static org.fkso.solver.capacity.bound.Decisions.FREE;
import static org.fkso.solver.capacity.bound.Decisions.NO;
import static org.fkso.solver.capacity.bound.Decisions.YES;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound under the Lagrangian bound: first on sites, then on who is served, and then on
 * single pairs. A branch ends when its bound rules out a better plan, or when all of it is decided.
 *
 * <p>The branch with the lowest bound goes next, so that the bound of the whole rises as it goes.
 */
public final class LoadTree implements ProofTree {
  private static final int STEPS_PER_ROUND = 25;
  private static final int MOST_ROUNDS = 6;
  private static final int ROOT_STEPS = 100;

  /** The root is done when so many rounds in a row each close little of what is left. */
  private static final int IDLE_ROOT_ROUNDS = 3;

  /** With more multipliers than this waiting, branches are finished depth first. */
  private static final long MOST_STORED = 20_000_000;

  private static final class LoadBranch {
    final @Nullable LoadBranch parent;
    final int[] literals;
    final long bound;
    final long number;
    double[] start;

    LoadBranch(
        @Nullable LoadBranch parent, int[] literals, long bound, long number, double[] start) {
      this.parent = parent;
      this.literals = literals;
      this.bound = bound;
      this.number = number;
      this.start = start;
    }
  }

  private final LoadGraph graph;
  private final LoadDual dual;
  private final DualAscent ascent;
  private final Decisions decisions;
  private final BranchChoice choice;
  private final Queue<LoadBranch> waiting =
      new PriorityQueue<>(
          Comparator.<LoadBranch>comparingLong(branch -> branch.bound)
              .thenComparingLong(branch -> -branch.number));
  private final Deque<LoadBranch> diving = new ArrayDeque<>();
  private double[] rootMultipliers;
  private double[] shares = new double[0];
  private boolean rootBegun;
  private int idleRounds;
  private long count;

  /** The lowest bound of the branches that only longer lists of sites could decide. */
  private long undecided = Long.MAX_VALUE;

  /**
   * Prepares the root.
   *
   * @param level the best plan's, to choose the units by; infinite without one
   * @param earlier a tree on the same rows, whose multipliers are the first ones here; or null
   */
  public LoadTree(LoadGraph graph, double level, @Nullable LoadTree earlier) {
    this(graph, new GoalUnits(graph, level, false), earlier);
  }

  private LoadTree(LoadGraph graph, GoalUnits units, @Nullable LoadTree earlier) {
    this.graph = graph;
    dual = new LoadDual(graph, units);
    ascent = new DualAscent(dual);
    decisions = dual.decisions;
    choice = new BranchChoice(ascent);
    rootMultipliers = new double[dual.size];
    if (earlier != null && earlier.dual.size == dual.size) {
      double factor = dual.units.scale / earlier.dual.units.scale;
      Arrays.setAll(rootMultipliers, at -> factor * earlier.rootMultipliers[at]);
    }
    ascent.bound = Long.MIN_VALUE;
  }

  /** A tree that only asks whether there is any plan. A goal slows the proof that there is none. */
  public LoadTree withoutGoal() {
    return new LoadTree(graph, new GoalUnits(graph, Double.POSITIVE_INFINITY, true), null);
  }

  /** Whether the units are too coarse for a plan at this level. */
  public boolean isOutgrown(double level) {
    return graph.hasCosts && level < dual.units.typical / 8;
  }

  @Override
  public boolean isAtRoot() {
    return idleRounds < IDLE_ROOT_ROUNDS;
  }

  @Override
  public boolean isExhausted() {
    return !isAtRoot() && waiting.isEmpty() && diving.isEmpty();
  }

  @Override
  public boolean isClosed() {
    return isExhausted() && undecided == Long.MAX_VALUE;
  }

  @Override
  public double bound() {
    long least = Math.min(undecided, isAtRoot() ? ascent.bound : Long.MAX_VALUE);
    least = waiting.isEmpty() ? least : Math.min(least, waiting.element().bound);
    for (LoadBranch branch : diving) {
      least = Math.min(least, branch.bound);
    }
    return least == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : dual.units.atLeast(least);
  }

  @Override
  public double[] shares() {
    return shares;
  }

  /** The clients whose lists of sites are too short for the root's bound. */
  public int[] clientsLackingChoices() {
    return IntStream.range(0, graph.hasCosts ? graph.mainCount : 0)
        .filter(ascent::lacksChoices)
        .map(row -> graph.rows[row].clients[0])
        .toArray();
  }

  @Override
  public void advance(Standing<Allocation> standing, Effort effort) {
    if (isAtRoot()) {
      climbAtRoot(standing, effort);
    } else {
      explore(diving.isEmpty() ? waiting.remove() : diving.pop(), standing, effort);
    }
  }

  private boolean isYesOrNo() {
    return graph.rules.isForRadius() || dual.units.ignored;
  }

  private double levelToBeat(Standing<Allocation> standing) {
    double hopeless = dual.units.hopeless;
    return isYesOrNo() ? hopeless : Math.min(hopeless, standing.level());
  }

  private void climbAtRoot(Standing<Allocation> standing, Effort effort) {
    if (!rootBegun) {
      rootBegun = true;
      decisions.reset();
      if (!decisions.propagate()) {
        idleRounds = IDLE_ROOT_ROUNDS;
        return;
      }
      ascent.begin(rootMultipliers, true);
    }
    double level = levelToBeat(standing);
    long before = ascent.bound;
    ascent.climb(ROOT_STEPS, level, effort);
    rootMultipliers = ascent.best.clone();
    shares = IntStream.range(0, graph.rules.siteCount).mapToDouble(ascent::mean).toArray();
    if (dual.units.rulesOut(ascent.bound, level)) {
      idleRounds = IDLE_ROOT_ROUNDS;
    } else if (!effort.isOver()) {
      ascent.calm();
      idleRounds = closedShare(before, level) < 0.01 ? idleRounds + 1 : 0;
      if (!isAtRoot()) {
        diving.push(new LoadBranch(null, new int[0], ascent.bound, 0, rootMultipliers));
      }
    }
  }

  /** The share of the way to ruling out the level that the ascent has come since. */
  private double closedShare(long before, double level) {
    double way = dual.units.unitsToRuleOut(level) - (double) before;
    double most = 0.05 * Math.abs((double) ascent.bound);
    return (double) (ascent.bound - before) / Math.max(1, Math.min(way, most));
  }

  private void explore(LoadBranch branch, Standing<Allocation> standing, Effort effort) {
    double[] start = branch.start;
    branch.start = new double[0];
    effort.spend(200);
    if (dual.units.rulesOut(branch.bound, levelToBeat(standing))) {
      return;
    }
    decisions.reset();
    for (LoadBranch above = branch; above != null; above = above.parent) {
      Arrays.stream(above.literals).forEach(decisions::decide);
    }
    effort.spend(12L * decisions.state.length);
    double level = levelToBeat(standing);
    if (!decisions.propagate() || dual.units.atLeast(decisions) >= level) {
      return;
    }
    ascent.begin(start, false);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long before = ascent.bound;
      ascent.climb(STEPS_PER_ROUND, level, effort);
      if (dual.units.rulesOut(ascent.bound, level)) {
        break;
      }
      if (round > 0 && closedShare(before, level) < 0.15) {
        break;
      }
    }
    long bound = Math.max(branch.bound, ascent.bound);
    choice.learn(branch.literals, (double) (bound - branch.bound));
    if (dual.units.rulesOut(bound, level)) {
      return;
    }
    int[] fixed = fixSites(level);
    effort.spend(12L * decisions.state.length);
    if (decisions.propagate()) {
      offerRounded(standing, effort);
      split(new LoadBranch(branch, fixed, bound, 0, branch.start));
    }
  }

  /** Decides the sites whose other state would by itself rule out a better plan. */
  private int[] fixSites(double level) {
    long bound = dual.evaluate(ascent.best, true);
    IntStream.Builder fixed = IntStream.builder();
    for (int site = 0; site < graph.rules.siteCount; site++) {
      if (decisions.state[site] == FREE
          && dual.units.rulesOut(bound + Math.abs(dual.reduced[site]), level)) {
        int literal = dual.reduced[site] < 0 ? site : ~site;
        decisions.decide(literal);
        fixed.add(literal);
      }
    }
    return fixed.build().toArray();
  }

  private void split(LoadBranch parent) {
    int literal = choice.next();
    if (literal == BranchChoice.NONE) {
      if (IntStream.range(0, graph.mainCount).anyMatch(this::needsUnlistedSite)) {
        undecided = Math.min(undecided, parent.bound);
      }
      return;
    }
    double[] start = ascent.best.clone();
    LoadBranch other = new LoadBranch(parent, new int[] {~literal}, parent.bound, ++count, start);
    LoadBranch likely = new LoadBranch(parent, new int[] {literal}, parent.bound, ++count, start);
    if (isYesOrNo() || (long) waiting.size() * start.length > MOST_STORED) {
      diving.push(other);
    } else {
      waiting.add(other);
    }
    // Going on with the likelier side now and then finds plans, and costs the bound little.
    if (!diving.isEmpty() || literal >= graph.rules.siteCount || count % 1024 < 128) {
      diving.push(likely);
    } else {
      waiting.add(likely);
    }
  }

  private boolean needsUnlistedSite(int row) {
    return !graph.rows[row].choices.isComplete() && rounded(row).length < graph.rows[row].need;
  }

  private boolean isLikely(int variable) {
    byte state = decisions.state[variable];
    return state == YES || (state != NO && ascent.mean(variable) > 0.5);
  }

  private int[] rounded(int row) {
    int first = decisions.firstPair[row];
    int[] chosen = new int[0];
    for (int pair = first; pair < decisions.firstPair[row + 1]; pair++) {
      if (isLikely(pair) && chosen.length < graph.rows[row].need) {
        chosen = Arrays.copyOf(chosen, chosen.length + 1);
        chosen[chosen.length - 1] = pair - first;
      }
    }
    return chosen.length == graph.rows[row].need ? chosen : new int[0];
  }

  /** Where all is decided, this is the branch's one plan. The standing checks it in full. */
  private void offerRounded(Standing<Allocation> standing, Effort effort) {
    boolean[] open = new boolean[graph.rules.siteCount];
    long[] room = graph.rules.room.clone();
    for (int row = 0; row < graph.mainCount; row++) {
      int[] chosen = rounded(row);
      if (chosen.length == 0 && (graph.rows[row].must || graph.mustBeAssigned(row))) {
        return;
      }
      for (int at : chosen) {
        int site = graph.rows[row].choices.sites[at];
        open[site] = true;
        room[site] -= graph.rows[row].load;
        if (room[site] < 0) {
          return;
        }
      }
    }
    for (int site = 0; site < open.length; site++) {
      open[site] |= isLikely(site);
    }
    standing.offer(graph.allocation(open, this::rounded), effort);
  }
}
