package org.fkso.solver.cover;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fkso.model.Answer;
import org.fkso.model.Monitor;
import org.fkso.model.Problem;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.SolverRun;
import org.fkso.solver.run.Standing;
import org.fkso.solver.search.Greedy;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one problem, each with a plan and a proven bound. The caller makes sure
 * that k is at least the number of existing sites.
 */
public final class CoverSolver {
  private final Problem problem;
  private final Workers workers;

  public CoverSolver(Problem problem, Workers workers) {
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
    Standing<int[]> standing = run.standing;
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
      Prover<int[]> prover = run.start(paper, k);
      SiteSampler sampler = SiteSampler.pays(problem, k) ? new SiteSampler(problem) : null;
      run.improve(prover, sampler, start.length > 0);
      if (standing.hasPlan() && !paper.hasRounded() && !paper.holds(standing)) {
        run.roundOrCut(paper);
      }
    }
    if (!standing.hasPlan()) {
      return run.answer(OptionalInt.empty());
    }
    if (!settings.paperOnly()) {
      standing.prefer(
          SpareSites.putToUse(problem, k, standing.plan(), standing.level()), Effort.unlimited());
    }
    boolean promised = problem.costs().isMetric() && paper.holds(standing);
    return run.answer(promised ? OptionalInt.of(paper.factor(standing)) : OptionalInt.empty());
  }

  /** The fewest sites, existing ones included, that meet the target within the radius. */
  public Answer fewestSites(double radius, Settings settings, Monitor monitor) {
    Run run = new Run(new FewestSites(problem, radius), settings, monitor);
    CoverGraph graph = run.goal.graph(run.goal.ceiling(), Effort.unlimited());
    run.standing.offer(graph.plan(Greedy.untilMet(graph, Effort.unlimited())), Effort.unlimited());
    run.improve(run.prover(null), null, false);
    return run.answer(OptionalInt.empty());
  }

  /** The most weight, in the demand's units, that k sites serve within the radius. */
  public Answer mostWeight(double radius, int k, Settings settings, Monitor monitor) {
    Run run = new Run(new MostWeight(problem, radius, k), settings, monitor);
    CoverGraph graph = run.goal.graph(run.goal.floor() - 1, Effort.unlimited());
    run.standing.offer(
        graph.plan(Greedy.fit(graph, new int[0], Effort.unlimited())), Effort.unlimited());
    run.improve(run.prover(null), null, false);
    return run.answer(OptionalInt.empty());
  }

  /** One question, from its first bound to its answer. */
  private final class Run {
    final CoverLevels goal;
    final Settings settings;
    final Standing<int[]> standing;
    final SolverRun<int[]> shared;

    Run(CoverLevels goal, Settings settings, Monitor monitor) {
      this.goal = goal;
      this.settings = settings;
      standing = new Standing<>(goal, settings.gap(), goal.floor(), new int[0]);
      shared = new SolverRun<>(standing, problem.costs(), settings, monitor, workers);
    }

    /** A time limit waits for the first rounded plan; an arbitrary one would be of no use. */
    void roundOrCut(PaperSearch paper) {
      paper.run(standing, shared.cancellable().until(() -> paper.hasRounded() && shared.isLate()));
    }

    /** Gets the first plan and bound, and the prover that goes on from them. */
    Prover<int[]> start(PaperSearch paper, int k) {
      if (SamplingProver.pays(problem, k)) {
        SamplingProver prover = new SamplingProver(problem, k, workers, settings.seed());
        prover.start(standing, shared.cancellable());
        if (standing.hasPlan()) {
          return prover;
        }
      }
      roundOrCut(paper);
      return prover(paper.relaxation().orElse(null));
    }

    Prover<int[]> prover(@Nullable Relaxation start) {
      return new RelaxingProver(goal, problem.costs().siteCount(), start);
    }

    void improve(Prover<int[]> prover, @Nullable SiteSampler sampler, boolean warm) {
      shared.improve(seed -> new CoverSearch(goal, sampler, workers, seed), prover, warm);
    }

    /** Where some pairs have no way, a rounded plan may have no finite radius. */
    void findAnyPlan() {
      Effort effort = shared.cancellable().part(shared.defaultWork()).until(standing::hasPlan);
      new CoverSearch(goal, null, workers, settings.seed())
          .run(standing, 1, () -> new double[0], effort.part(effort.left() / 20));
      prover(null).run(standing, effort);
    }

    Answer answer(OptionalInt guarantee) {
      return shared.answer(standing.plan(), guarantee, Optional.empty());
    }
  }
}
