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
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dominance;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.RunSums;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.exact.BranchAndBound;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.Standing;
import org.fkso.solver.search.LocalSearch;
import org.fkso.solver.search.SearchMemory;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem without outliers on a few of its clients, and adds those that a plan or the
 * relaxation misses. What refutes a radius for some clients refutes it for all. This pays where
 * each site reaches thousands of clients, because only the outermost of them matter.
 */
final class SamplingProver implements Prover<int[]> {
  /** Clients × sites / k, a rough count of the pairs within the best radius. */
  private static final double MIN_PAIRS = 5e6;

  /** Where in the gap to aim. Plans at a loose radius are sloppy, and miss the wrong clients. */
  private static final double FIRST_AIM = 0.25;

  private static final double BOLDEST_AIM = 0.7;

  /** A radius makes way for a lower one after so many stints, and later after more. */
  private static final int FIRST_STINTS = 10;

  /** So many clients join the sample at a time, after a plan and after a relaxation. */
  private static final int ADDED_PER_SITE = 2;

  private static final int RELAXED_PER_SITE = 6;

  /** The part of a site that a client must lack in the relaxation to join the sample. */
  private static final double MUCH_LACK = 0.15;

  private static final int PATIENCE = 8;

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
  private double aim = FIRST_AIM;
  private int stints;
  private int allowedStints = FIRST_STINTS;

  SamplingProver(CoverModel model, Workers workers, long seed) {
    question = model.question;
    costs = question.costs();
    k = model.mostSites();
    this.workers = workers;
    random = new SeededRandom(seed);
    plan = question.fixedSites();
    addWorst(new double[costs.clientCount()], -1, ADDED_PER_SITE);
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
        double radius = standing.bound() + aim * (standing.level() - standing.bound());
        trial = ask(Math.min(radius, standing.nextLevel()), standing, effort);
      } else if (advance(trial, standing, effort)) {
        trial = null;
      } else if (++stints > allowedStints) {
        aim = Math.min(aim, FIRST_AIM) / 2;
        allowedStints *= 2;
        trial = null;
      }
    }
  }

  /** Null if the relaxation decides the radius, or has shown that the sample must grow first. */
  private @Nullable Trial ask(double radius, Standing<int[]> standing, Effort effort) {
    CoverLevels goal = sample();
    CoverGraph graph = Dominance.reduce(goal.graph(radius, effort), effort);
    stint = LEAST_STINT + STINT * graph.restrictionWork();
    stints = 0;
    Relaxation lp = null;
    if (!graph.isMet() && !graph.isHopeless()) {
      lp = new Relaxation(graph, null, effort);
      if (lp.refute(PATIENCE, false, effort)) {
        standing.raise(goal.above(radius, effort));
        aim = Math.min(BOLDEST_AIM, 1.2 * aim);
        return null;
      }
      if (addUnderserved(lp, effort)) {
        aim = Math.min(aim, FIRST_AIM);
        return null;
      }
    }
    LocalSearch search = new LocalSearch(graph, plan, new SearchMemory(), workers, random, effort);
    return new Trial(radius, goal, new BranchAndBound(graph, lp), search);
  }

  /** Adds clients to whom the relaxation gives much too little, and says whether there are any. */
  private boolean addUnderserved(Relaxation lp, Effort effort) {
    CoverGraph graph = lp.graph();
    double[] x = lp.x();
    double[] bySite = new double[costs.siteCount()];
    IntStream.range(0, x.length).forEach(column -> bySite[graph.site(column)] = x[column]);
    Arrays.stream(graph.plan(new int[0])).forEach(site -> bySite[site] = 1);
    BitSet support = new BitSet();
    IntStream.range(0, bySite.length).filter(site -> bySite[site] > 0).forEach(support::set);
    int[] order = costs.clientOrder();
    double[] supply = new double[order.length + 1];
    RunSums.overBalls(costs.within(graph.radius(), support), bySite, supply);
    effort.spend(100L * order.length + 30_000L * support.cardinality());
    double[] lack = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      lack[order[at]] = chosen.get(order[at]) ? 0 : question.main().need(order[at]) - supply[at];
    }
    int before = chosen.cardinality();
    addWorst(lack, MUCH_LACK, RELAXED_PER_SITE);
    return chosen.cardinality() > before;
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
      aim = stints == 0 ? Math.min(BOLDEST_AIM, 1.2 * aim) : aim;
    } else {
      plan = found.get();
      aim = Math.min(aim, FIRST_AIM);
      standing.offer(plan, effort);
      int[] needs = question.main().needs();
      addWorst(costs.nearest(plan, needs).reach(needs), asked.radius, ADDED_PER_SITE);
    }
    return true;
  }

  /** Splits the clients beyond the limit into neighbourhoods, and adds the worst of each. */
  private void addWorst(double[] lack, double limit, int perSite) {
    int[] missed = Arrays.stream(costs.clientOrder()).filter(c -> lack[c] > limit).toArray();
    int[] worst = new int[Math.min(missed.length, 20 + perSite * k)];
    Arrays.fill(worst, -1);
    for (int at = 0; at < missed.length; at++) {
      int group = (int) ((long) at * worst.length / missed.length);
      if (worst[group] < 0 || lack[missed[at]] > lack[worst[group]]) {
        worst[group] = missed[at];
      }
    }
    Arrays.stream(worst).forEach(chosen::set);
  }
}
