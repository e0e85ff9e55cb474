package org.fkso.solver.capacity;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.fkso.model.Answer;
import org.fkso.model.Engine;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.SolverRun;
import org.fkso.solver.run.Standing;

/**
 * Answers every question that has capacities, with a plan, its assignment and a proven bound.
 *
 * <ol>
 *   <li>The {@link Opening} solves the question without capacities, for a first bound and sites.
 *   <li>The {@link LoadSearch} runs beside the {@link RadiusProver} or the {@link LevelProver},
 *       which for a covering goal come after the {@link ShareProver}.
 *   <li>The {@link FinalPlan} brings clients nearer, and serves whoever there is room for.
 * </ol>
 */
public final class CapacityEngine implements Engine {
  /**
   * Two sums of travel that differ by a smaller share count as equal, since rounding alone can part
   * them. A bound stays this far below the best plan until the end, so that no such tie can pass
   * it.
   */
  private static final double TRAVEL_TIE = 2e-11;

  /** A time limit keeps this back for the final plan, but at most one part in so many. */
  private static final long FINAL_NANOS = 100_000_000;

  private static final long FINAL_NANOS_PER_CLIENT = 50_000;
  private static final int MOST_FINAL_SHARE = 6;

  /** Of that, this is for the steps that come after its descent. */
  private static final long LAST_NANOS_PER_CLIENT = 8_000;

  private final Workers workers;

  public CapacityEngine(Workers workers) {
    this.workers = workers;
  }

  @Override
  public Answer solve(Question question, int[] start, Settings settings, Monitor monitor) {
    LoadRules rules = new LoadRules(question);
    Referee referee = new Referee(rules);
    double tie = rules.isForTravel() ? 2 * TRAVEL_TIE : 0;
    Standing<Allocation> standing =
        new Standing<>(referee, Math.max(tie, settings.gap()), referee.floor(), Allocation.NONE);
    int clients = question.costs().clientCount();
    long perClient = rules.isForTravel() ? LAST_NANOS_PER_CLIENT : FINAL_NANOS_PER_CLIENT;
    Settings shorter = sparing(settings, FINAL_NANOS + perClient * clients, MOST_FINAL_SHARE);
    Settings descent = sparing(settings, LAST_NANOS_PER_CLIENT * clients, 3 * MOST_FINAL_SHARE);
    SolverRun<Allocation> run =
        new SolverRun<>(standing, question.costs(), shorter, monitor, workers);
    int[] sites = new Opening(rules, run, shorter, workers).play(start);
    if (!standing.isSettled()) {
      Prover<Allocation> exact =
          rules.isForRadius() ? new RadiusProver(rules) : new LevelProver(rules, sites.length);
      Prover<Allocation> prover = rules.isForTravel() ? exact : new ShareProver(rules, exact);
      BooleanSupplier late = () -> standing.hasPlan() && run.isLate();
      run.improve(
          seed -> new LoadSearch(rules, sites, workers, late, seed), prover, start.length > 0);
    }
    if (!standing.hasPlan()) {
      return run.answer(new int[0], OptionalInt.empty(), Optional.empty());
    }
    Effort effort = run.cancellable().part(run.defaultWork() / 10);
    new FinalPlan(rules, standing, settings.seed()).make(effort.until(() -> isPast(descent)));
    if (standing.level() - standing.bound() <= tie * standing.level()) {
      standing.raise(standing.level());
    }
    Allocation plan = standing.plan();
    return run.answer(plan.open(), OptionalInt.empty(), Optional.of(plan.assignment()));
  }

  private static boolean isPast(Settings settings) {
    return settings.deadlineNanos().stream().anyMatch(end -> System.nanoTime() - end >= 0);
  }

  private static Settings sparing(Settings settings, long nanos, int mostShare) {
    OptionalLong deadline = settings.deadlineNanos();
    if (deadline.isPresent()) {
      long left = Math.max(0, deadline.getAsLong() - System.nanoTime());
      deadline = OptionalLong.of(deadline.getAsLong() - Math.min(nanos, left / mostShare));
    }
    return new Settings(false, settings.gap(), deadline, settings.seed());
  }

  /** The settings with so many parts of the time that is left, and another gap. */
  static Settings shortened(Settings settings, int parts, int whole, double gap) {
    OptionalLong deadline = settings.deadlineNanos();
    if (deadline.isPresent()) {
      long now = System.nanoTime();
      deadline = OptionalLong.of(now + (deadline.getAsLong() - now) / whole * parts);
    }
    return new Settings(false, gap, deadline, settings.seed());
  }

  /** Notes the proof that no plan is below the level. */
  static void raise(LoadRules rules, Standing<Allocation> standing, double proven) {
    standing.raise(rules.isForTravel() ? proven * (1 - TRAVEL_TIE) : proven);
  }
}
