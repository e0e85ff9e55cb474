package org.fkso.solver.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Costs;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.model.Workers;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dominance;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.exact.BranchAndBound;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.Standing;
import org.fkso.solver.search.LocalSearch;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem without outliers on a few of its clients, and adds those that a plan misses.
 * What refutes a radius for some clients refutes it for all. This pays where each site reaches
 * thousands of clients, because only the outermost of them matter.
 */
final class SamplingProver implements Prover<int[]> {
  /** Clients × sites / k, a rough count of the pairs within the best radius. */
  private static final double MIN_PAIRS = 1e8;

  /** Where in the gap to aim. Plans at a loose radius are sloppy, and miss the wrong clients. */
  private static final double AIM = 0.25;

  private static final int ADDED_PER_SITE = 2;

  /** A stint of search, in derived graphs and beyond them. Branching gets several as long. */
  private static final int STINT = 20;

  private static final long LEAST_STINT = 10_000_000;
  private static final int BRANCHING_STINTS = 4;

  private record Trial(double radius, CoverLevels goal, BranchAndBound exact, LocalSearch search) {}

  private final Question question;
  private final Costs costs;
  private final int k;
  private final Workers workers;
  private final SeededRandom random;
  private final BitSet chosen = new BitSet();
  private int[] plan;
  private @Nullable Trial trial;
  private long stint;

  SamplingProver(CoverModel model, Workers workers, long seed) {
    question = model.question;
    costs = question.costs();
    k = model.mostSites();
    this.workers = workers;
    random = new SeededRandom(seed);
    plan = question.fixedSites();
    addWorst(new double[costs.clientCount()], -1);
  }

  /** The model is one that the paper covers. */
  static boolean pays(CoverModel model) {
    Costs costs = model.question.costs();
    Target target = model.question.targets().get(0);
    return target.servesEveryone()
        && target.clients().length == costs.clientCount()
        && (double) costs.clientCount() * costs.siteCount() / Math.max(1, model.mostSites())
            > MIN_PAIRS
        && costs.ofClients(new int[] {0}).isPresent();
  }

  /** The problem on the clients chosen so far, which at first are spread evenly. */
  private RadiusLevels sample() {
    int[] clients = chosen.stream().toArray();
    Rows rows = Rows.withFreeRadius(Arrays.stream(clients).map(question.main()::need).toArray());
    Amounts ones = Amounts.ones(clients.length);
    List<Target> all =
        List.of(Target.everyone(rows, IntStream.range(0, clients.length).toArray(), ones));
    return new RadiusLevels(
        new CoverModel(
            new Question(
                costs.ofClients(clients).orElseThrow(),
                ones,
                rows,
                all,
                question.budgets(),
                question.fixed(),
                Optional.empty(),
                question.goal())));
  }

  /** Takes a first plan and bound from the paper's algorithm, on the first sample. */
  void start(Standing<int[]> standing, Effort effort) {
    RadiusLevels goal = sample();
    Standing<int[]> first = new Standing<>(goal, 0, goal.floor(), new int[0]);
    new PaperSearch(goal, false).run(first, effort);
    standing.raise(first.bound());
    plan = first.plan();
    standing.offer(plan, effort);
  }

  @Override
  public void run(Standing<int[]> standing, Effort effort) {
    while (!standing.isSettled() && !effort.isOver()) {
      if (trial == null || trial.radius >= standing.level()) {
        double radius = standing.bound() + AIM * (standing.level() - standing.bound());
        trial = ask(Math.min(radius, standing.nextLevel()), effort);
      }
      trial = advance(trial, standing, effort) ? null : trial;
    }
  }

  private Trial ask(double radius, Effort effort) {
    CoverLevels goal = sample();
    CoverGraph graph = Dominance.reduce(goal.graph(radius, effort), effort);
    stint = LEAST_STINT + STINT * graph.restrictionWork();
    LocalSearch search = new LocalSearch(graph, plan, workers, random, effort);
    return new Trial(radius, goal, new BranchAndBound(graph, null), search);
  }

  /** Says whether the radius is decided for the sample, which grows if its plan misses others. */
  private boolean advance(Trial asked, Standing<int[]> standing, Effort effort) {
    if (!asked.search.meetsTarget()) {
      asked.search.improve(1, stint, new double[0], effort);
    }
    boolean met = asked.search.meetsTarget();
    if (!met && !asked.exact.settle(effort.part(BRANCHING_STINTS * stint))) {
      return false;
    }
    Optional<int[]> found = met ? Optional.of(asked.search.plan()) : asked.exact.plan();
    if (found.isEmpty()) {
      standing.raise(asked.goal.above(asked.radius, effort));
    } else {
      plan = found.get();
      standing.offer(plan, effort);
      int[] needs = question.main().needs();
      addWorst(costs.nearest(plan, needs).reach(needs), asked.radius);
    }
    return true;
  }

  /** Splits the clients beyond the radius into neighbourhoods, and adds the worst of each. */
  private void addWorst(double[] reach, double radius) {
    int[] missed = Arrays.stream(costs.clientOrder()).filter(c -> reach[c] > radius).toArray();
    int[] worst = new int[Math.min(missed.length, 20 + ADDED_PER_SITE * k)];
    Arrays.fill(worst, -1);
    for (int at = 0; at < missed.length; at++) {
      int group = (int) ((long) at * worst.length / missed.length);
      if (worst[group] < 0 || reach[missed[at]] > reach[worst[group]]) {
        worst[group] = missed[at];
      }
    }
    Arrays.stream(worst).forEach(chosen::set);
  }
}
