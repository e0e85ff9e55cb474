package org.fkso.solver;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fkso.model.Answer;
import org.fkso.model.Answer.Status;
import org.fkso.model.Monitor;
import org.fkso.model.Problem;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.search.Greedy;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one problem, each with a plan and a proven bound. The caller makes sure
 * that k is at least the number of existing sites.
 */
public final class Solver {
  /**
   * The default effort grows with clients × sites: some seconds for a town, a minute for a country.
   */
  private static final double WORK_SCALE = 2.2e8;

  private static final double WORK_EXPONENT = 0.25;
  private static final double LEAST_WORK = 2e9;
  private static final double MOST_WORK = 5e10;

  /** A run that starts from a neighbouring plan needs less. */
  private static final int WARM_START_SAVING = 4;

  private final Problem problem;
  private final Workers workers;

  public Solver(Problem problem, Workers workers) {
    this.problem = problem;
    this.workers = workers;
  }

  /**
   * The smallest radius with at most k sites.
   *
   * @param start the sites of an earlier plan, or none. If they are at most k, the answer is no
   *     worse
   */
  public Answer smallestRadius(int k, int[] start, Settings settings, Monitor monitor) {
    Run run = new Run(new SmallestRadius(problem, k), settings, monitor);
    Standing standing = run.standing;
    int[] known =
        IntStream.concat(Arrays.stream(start), Arrays.stream(problem.existing()))
            .distinct()
            .sorted()
            .toArray();
    if (start.length > 0 && known.length <= k) {
      standing.offer(known, Effort.unlimited());
    }
    PaperSearch paper = new PaperSearch(problem, k, run.goal, settings.paperOnly());
    if (settings.paperOnly()) {
      run.roundOrCut(paper);
      run.findAnyPlan();
    } else {
      Prover prover = run.start(paper, k);
      SiteSampler sampler = SiteSampler.pays(problem, k) ? new SiteSampler(problem) : null;
      run.improve(prover, sampler, start.length > 0 ? WARM_START_SAVING : 1);
      if (standing.hasPlan() && !paper.hasRounded() && !paper.holds(standing)) {
        run.roundOrCut(paper);
      }
    }
    if (!standing.hasPlan()) {
      return run.answer(standing, OptionalInt.empty());
    }
    Standing result = settings.paperOnly() ? standing : withBudgetSpent(run, k);
    boolean promised = problem.costs().isMetric() && paper.holds(result);
    return run.answer(
        result, promised ? OptionalInt.of(paper.factor(result)) : OptionalInt.empty());
  }

  /** The fewest sites, existing ones included, that meet the target within the radius. */
  public Answer fewestSites(double radius, Settings settings, Monitor monitor) {
    Run run = new Run(new FewestSites(problem, radius), settings, monitor);
    CoverGraph graph = run.goal.graph(run.goal.ceiling(), Effort.unlimited());
    run.standing.offer(graph.plan(Greedy.untilMet(graph, Effort.unlimited())), Effort.unlimited());
    run.improve(run.prover(null), null, 1);
    return run.answer(run.standing, OptionalInt.empty());
  }

  /** The most weight, in the demand's units, that k sites serve within the radius. */
  public Answer mostWeight(double radius, int k, Settings settings, Monitor monitor) {
    Run run = new Run(new MostWeight(problem, radius, k), settings, monitor);
    CoverGraph graph = run.goal.graph(run.goal.floor() - 1, Effort.unlimited());
    run.standing.offer(
        graph.plan(Greedy.fit(graph, new int[0], Effort.unlimited())), Effort.unlimited());
    run.improve(run.prover(null), null, 1);
    return run.answer(run.standing, OptionalInt.empty());
  }

  private Standing withBudgetSpent(Run run, int k) {
    int[] plan = SpareSites.putToUse(problem, k, run.standing.plan(), run.standing.level());
    if (Arrays.equals(plan, run.standing.plan())) {
      return run.standing;
    }
    Standing filled = new Standing(run.goal, 0, run.standing.bound());
    filled.offer(plan, Effort.unlimited());
    return filled;
  }

  /** One question, from its first bound to its answer. */
  private final class Run {
    final Goal goal;
    final Settings settings;
    final Standing standing;
    final Reporter reporter;

    Run(Goal goal, Settings settings, Monitor monitor) {
      this.goal = goal;
      this.settings = settings;
      standing = new Standing(goal, settings.gap(), goal.floor());
      reporter = new Reporter(goal, monitor, standing);
    }

    Effort cancellable() {
      return Effort.ofWork(Long.MAX_VALUE, reporter::poll);
    }

    boolean isLate() {
      return settings.deadlineNanos().stream().anyMatch(end -> System.nanoTime() - end >= 0);
    }

    Effort allowance(int saving) {
      Effort effort = Effort.ofWork(defaultWork() / saving, reporter::poll);
      if (settings.deadlineNanos().isPresent()) {
        long left = settings.deadlineNanos().getAsLong() - System.nanoTime();
        long least = standing.hasPlan() ? 0 : (long) LEAST_WORK;
        effort = Effort.ofNanos(Math.max(least, left), reporter::poll);
      }
      reporter.follow(effort::progress, standing, standing);
      return effort;
    }

    /** A time limit waits for the first rounded plan; an arbitrary one would be of no use. */
    void roundOrCut(PaperSearch paper) {
      paper.run(standing, cancellable().until(() -> paper.hasRounded() && isLate()));
    }

    /** Gets the first plan and bound, and the prover that goes on from them. */
    Prover start(PaperSearch paper, int k) {
      if (SamplingProver.pays(problem, k)) {
        SamplingProver prover = new SamplingProver(problem, k, workers, settings.seed());
        prover.start(standing, cancellable());
        if (standing.hasPlan()) {
          return prover;
        }
      }
      roundOrCut(paper);
      return prover(paper.relaxation().orElse(null));
    }

    Prover prover(@Nullable Relaxation start) {
      return new RelaxingProver(goal, problem.costs().siteCount(), start);
    }

    void improve(Prover prover, @Nullable SiteSampler sampler, int saving) {
      Effort effort = allowance(saving);
      long firstTurn = 5_000_000L + 3000L * problem.costs().clientCount();
      new Schedule(
              seed -> new Searcher(goal, sampler, workers, seed),
              prover,
              workers,
              standing,
              reporter)
          .run(firstTurn, settings.seed(), effort);
    }

    /** Where some pairs have no way, a rounded plan may have no finite radius. */
    void findAnyPlan() {
      Effort effort = Effort.ofWork(defaultWork(), reporter::poll).until(standing::hasPlan);
      new Searcher(goal, null, workers, settings.seed())
          .run(standing, 1, () -> new double[0], effort.part(effort.left() / 20));
      prover(null).run(standing, effort);
    }

    long defaultWork() {
      double pairs = (double) problem.costs().clientCount() * problem.costs().siteCount();
      double work = WORK_SCALE * StrictMath.pow(pairs, WORK_EXPONENT);
      return (long) Math.min(MOST_WORK, Math.max(LEAST_WORK, work));
    }

    Answer answer(Standing result, OptionalInt guarantee) {
      boolean stopped = reporter.wasCancelled();
      reporter.follow(() -> stopped ? 0 : 1, result, result);
      reporter.report();
      Status none = result.isExact() ? Status.IMPOSSIBLE : Status.UNDECIDED;
      return new Answer(
          result.hasPlan() ? Status.PLAN : none,
          Arrays.stream(result.plan()).boxed().toList(),
          goal.value(result.level()),
          goal.value(result.bound()),
          guarantee,
          stopped);
    }
  }
}
