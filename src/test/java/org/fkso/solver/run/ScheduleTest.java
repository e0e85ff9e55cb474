package org.fkso.solver.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.fkso.model.Monitor;
import org.fkso.model.Workers;
import org.fkso.solver.core.Effort;
import org.junit.jupiter.api.Test;

/** When a run without a time limit ends. Plans are their own level, and no real work is done. */
class ScheduleTest {
  private static final long ALLOWED = 100_000_000_000L;

  /** The work that the prover gets, if its gap to the plan at 1 follows this curve. */
  private static long proverWork(DoubleUnaryOperator gapAfter, boolean withPlan) {
    Standing<Double> standing = new Standing<>((plan, effort) -> plan, 0, 0, 0.0);
    if (withPlan) {
      standing.offer(1.0, Effort.unlimited());
    }
    AtomicLong work = new AtomicLong();
    Prover<Double> prover =
        (own, effort) ->
            own.raise(1 - gapAfter.applyAsDouble((double) work.addAndGet(effort.left())));
    Search<Double> idle = (own, width, shares, effort) -> effort.spend(effort.left());
    try (Workers workers = new Workers(1)) {
      new Schedule<>(seed -> idle, prover, workers, standing, new Reporter(Monitor.NONE, standing))
          .run(1_000_000, 1, Effort.ofWork(ALLOWED, () -> false));
    }
    return work.get();
  }

  @Test
  void endsEarlyOnceTheGapHasStoppedClosing() {
    assertThat(proverWork(work -> 0.01 + 1e6 / work, true)).isBetween(ALLOWED / 50, ALLOWED / 5);
  }

  @Test
  void goesOnWhileTheGapCloses() {
    assertThat(proverWork(work -> 1e6 / work, true)).isEqualTo(ALLOWED);
  }

  @Test
  void goesOnWhileThereIsNoPlan() {
    assertThat(proverWork(work -> 0.5, false)).isEqualTo(ALLOWED);
  }
}
