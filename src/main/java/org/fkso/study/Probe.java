package org.fkso.study;

import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.fkso.model.Amounts;
import org.fkso.model.Answer;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Target;
import org.fkso.solver.Solver;

/** Short searches for the advice that comes with a failure. It is not worth a second full run. */
final class Probe {
  private static final long NANOS_EACH = TimeUnit.SECONDS.toNanos(3);
  private static final long NANOS_TO_NARROW = TimeUnit.SECONDS.toNanos(10);

  private final RunContext run;
  private final Solver solver;
  private final long startNanos = System.nanoTime();

  Probe(RunContext run) {
    this.run = run;
    solver = new Solver(run.workers);
  }

  /** Whether the rules are proven to allow no plan. Once time is up, nothing more is. */
  boolean isImpossible(Question rules) {
    return System.nanoTime() - startNanos < NANOS_TO_NARROW
        && !run.cancelled()
        && cheapest(rules, Amounts.of(new double[rules.costs().siteCount()])).status()
            == Answer.Status.IMPOSSIBLE;
  }

  /** The least price at which the rules can be kept, at any radius if that is free. */
  Answer cheapest(Question rules, Amounts prices) {
    return solve(rules.withGoal(new Goal.LeastPrice(prices), Double.MAX_VALUE));
  }

  /** The most of a target's weight that the rules let a plan serve. */
  Answer mostOf(Question rules, Target target) {
    return solve(rules.withGoal(new Goal.MostWeight(target), Double.MAX_VALUE));
  }

  private Answer solve(Question question) {
    Settings briefly = new Settings(false, 0, OptionalLong.of(System.nanoTime() + NANOS_EACH), 1);
    return solver.engineFor(question).solve(question, new int[0], briefly, run.silent());
  }
}
