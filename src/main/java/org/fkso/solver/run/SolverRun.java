package org.fkso.solver.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import org.fkso.model.Answer;
import org.fkso.model.Answer.Status;
import org.fkso.model.Costs;
import org.fkso.model.Monitor;
import org.fkso.model.Nearest;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.core.Effort;

/**
 * One question on its way from a first bound to the answer. An engine gets a first plan under
 * {@link #cancellable}, calls {@link #improve}, and returns {@link #answer}.
 *
 * <p>Without a time limit the run ends on a count of work, and is the same on every machine.
 *
 * @param <P> the engine's plan
 */
public final class SolverRun<P> {
  /**
   * The default effort grows with clients × sites: some seconds for a town, a minute for a country.
   */
  private static final double WORK_SCALE = 2.2e8;

  private static final double WORK_EXPONENT = 0.25;
  private static final double LEAST_WORK = 2e9;
  private static final double MOST_WORK = 5e10;

  /** A run that starts from a neighbouring plan needs less. */
  private static final int WARM_START_SAVING = 4;

  private final Standing<P> standing;
  private final Costs costs;
  private final Settings settings;
  private final Workers workers;
  private final Reporter reporter;

  /** The costs only tell the size of the question, from which the default effort follows. */
  public SolverRun(
      Standing<P> standing, Costs costs, Settings settings, Monitor monitor, Workers workers) {
    this.standing = standing;
    this.costs = costs;
    this.settings = settings;
    this.workers = workers;
    reporter = new Reporter(monitor, standing);
  }

  public Standing<P> standing() {
    return standing;
  }

  /** An effort that reports progress, and ends only when the caller cancels. */
  public Effort cancellable() {
    return Effort.ofWork(Long.MAX_VALUE, reporter::poll);
  }

  /** Whether there is a time limit and it has passed. */
  public boolean isLate() {
    return settings.deadlineNanos().stream().anyMatch(end -> System.nanoTime() - end >= 0);
  }

  /** The work that the search and the prover each get when there is no time limit. */
  public long defaultWork() {
    double pairs = (double) costs.clientCount() * costs.siteCount();
    double work = WORK_SCALE * StrictMath.pow(pairs, WORK_EXPONENT);
    return (long) Math.min(MOST_WORK, Math.max(LEAST_WORK, work));
  }

  /**
   * Runs the search and the prover side by side, until the standing is settled or the effort is
   * spent. Without a plan, they get a short while to find one, even after the time limit.
   *
   * @param searches makes a search from a seed; more than one may run at a time
   * @param warm whether the run began with an earlier plan
   */
  public void improve(LongFunction<Search<P>> searches, Prover<P> prover, boolean warm) {
    Effort effort = Effort.ofWork(defaultWork() / (warm ? WARM_START_SAVING : 1), reporter::poll);
    if (settings.deadlineNanos().isPresent()) {
      long left = settings.deadlineNanos().getAsLong() - System.nanoTime();
      long least = standing.hasPlan() ? 0 : (long) LEAST_WORK;
      Effort clock = Effort.ofNanos(Math.max(least, left), reporter::poll);
      // As a condition, the end also reaches the steps that are measured in work.
      effort =
          clock.until(() -> clock.left() <= 0 || (least > 0 && standing.hasPlan() && isLate()));
    }
    reporter.follow(effort::progress, standing, standing);
    long firstTurn = 5_000_000L + 3000L * costs.clientCount();
    new Schedule<>(searches, prover, workers, standing, reporter)
        .run(firstTurn, settings.seed(), effort);
  }

  /**
   * Reports the end of the run, and gives its answer.
   *
   * @param open the sites of the standing's plan, rising; none without a plan
   */
  public Answer answer(int[] open, OptionalInt guarantee, Optional<Nearest> assignment) {
    boolean stopped = reporter.wasCancelled();
    reporter.follow(() -> stopped ? 0 : 1, standing, standing);
    reporter.report();
    Status none = standing.isExact() ? Status.IMPOSSIBLE : Status.UNDECIDED;
    return new Answer(
        standing.hasPlan() ? Status.PLAN : none,
        Arrays.stream(open).boxed().toList(),
        standing.objective().value(standing.level()),
        standing.objective().value(standing.bound()),
        guarantee,
        stopped,
        assignment);
  }
}
