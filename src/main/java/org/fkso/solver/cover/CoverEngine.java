package org.fkso.solver.cover;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fkso.model.Answer;
import org.fkso.model.Engine;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.SolverRun;
import org.fkso.solver.run.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Answers the questions for the smallest radius, the least price and the most weight, under any mix
 * of targets and budgets, but without capacities.
 *
 * <p>It takes a first plan from the paper's algorithm where that applies, and from a greedy one
 * elsewhere. A {@link CoverSearch} then lowers the plan's level while a prover raises the bound.
 */
public final class CoverEngine implements Engine {
  private final Workers workers;

  public CoverEngine(Workers workers) {
    this.workers = workers;
  }

  @Override
  public Answer solve(Question question, int[] start, Settings settings, Monitor monitor) {
    if (question.capacities().isPresent()) {
      throw new IllegalArgumentException("the cover engine knows no capacities");
    }
    return new CoverRun(new CoverModel(question), settings, monitor).solve(start);
  }

  static CoverLevels levelsOf(CoverModel model) {
    Goal goal = model.question.goal();
    if (goal instanceof Goal.LeastPrice least) {
      return new PriceLevels(model, least.prices());
    }
    if (goal instanceof Goal.MostWeight most) {
      return new WeightLevels(model, most.among());
    }
    if (goal instanceof Goal.SmallestRadius) {
      return new RadiusLevels(model);
    }
    throw new IllegalArgumentException("the cover engine does not know the goal " + goal);
  }

  /** One question, from its first bound to its answer. */
  private final class CoverRun {
    private final CoverModel model;
    private final Question question;
    private final CoverLevels levels;
    private final Settings settings;
    private final Standing<int[]> standing;
    private final SolverRun<int[]> run;

    CoverRun(CoverModel model, Settings settings, Monitor monitor) {
      this.model = model;
      this.settings = settings;
      question = model.question;
      levels = levelsOf(model);
      standing = new Standing<>(levels, settings.gap(), levels.floor(), new int[0]);
      run = new SolverRun<>(standing, question.costs(), settings, monitor, workers);
    }

    Answer solve(int[] start) {
      if (start.length > 0) {
        IntStream known =
            IntStream.concat(Arrays.stream(start), Arrays.stream(question.fixedSites()));
        standing.offer(known.distinct().sorted().toArray(), Effort.unlimited());
      }
      OptionalInt guarantee = OptionalInt.empty();
      if (levels instanceof RadiusLevels radii && model.isPapers()) {
        guarantee = solveWithPaper(radii, start.length > 0);
      } else if (!standing.isExact()) {
        levels.findFirstPlan(standing, run.cancellable().until(run::isLate));
        improve(prover(null), start.length > 0);
      }
      return run.answer(standing.plan(), guarantee, Optional.empty());
    }

    private OptionalInt solveWithPaper(RadiusLevels radii, boolean warm) {
      PaperSearch paper = new PaperSearch(radii, settings.paperOnly());
      Prover<int[]> prover = null;
      if (!settings.paperOnly() && SamplingProver.pays(model)) {
        SamplingProver sampling = new SamplingProver(model, workers, settings.seed());
        sampling.start(standing, run.cancellable());
        prover = standing.hasPlan() ? sampling : null;
      }
      if (prover == null) {
        roundOrCut(paper);
        prover = prover(paper.relaxation().orElse(null));
      }
      improve(prover, warm);
      if (standing.hasPlan()
          && !settings.paperOnly()
          && !paper.hasRounded()
          && !paper.holds(standing)) {
        roundOrCut(paper);
      }
      boolean promised = standing.hasPlan() && question.costs().isMetric() && paper.holds(standing);
      return promised ? OptionalInt.of(paper.factor(standing)) : OptionalInt.empty();
    }

    /** A time limit waits for the first rounded plan; an arbitrary one would be of no use. */
    private void roundOrCut(PaperSearch paper) {
      paper.run(standing, run.cancellable().until(() -> paper.hasRounded() && run.isLate()));
    }

    private Prover<int[]> prover(@Nullable Relaxation start) {
      return new RelaxingProver(levels, question.costs().siteCount(), start, workers);
    }

    private void improve(Prover<int[]> prover, boolean warm) {
      boolean forRadius = levels instanceof RadiusLevels;
      if (settings.paperOnly() && forRadius) {
        findAnyPlan();
        return;
      }
      SiteSampler sampler =
          forRadius
                  && standing.hasPlan()
                  && SiteSampler.pays(question.costs(), standing.plan().length)
              ? new SiteSampler(question.costs())
              : null;
      run.improve(seed -> new CoverSearch(levels, sampler, workers, seed), prover, warm);
      if (forRadius && standing.hasPlan()) {
        standing.prefer(
            SpareSites.putToUse(question, standing.plan(), standing.level()), Effort.unlimited());
      }
    }

    /** A first plan may break a rule, or have no finite radius where some pairs have no way. */
    private void findAnyPlan() {
      Effort effort = run.cancellable().part(run.defaultWork()).until(standing::hasPlan);
      new CoverSearch(levels, null, workers, settings.seed())
          .run(standing, 1, () -> new double[0], effort.part(effort.left() / 20));
      prover(null).run(standing, effort);
    }
  }
}
