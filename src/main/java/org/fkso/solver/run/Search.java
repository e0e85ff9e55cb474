package org.fkso.solver.run;

import java.util.function.Supplier;
import org.fkso.solver.core.Effort;

/**
 * The side of a run that finds better plans. One thread at a time calls it.
 *
 * @param <P> the engine's plan
 */
public interface Search<P> {
  /**
   * Goes on from where the last call ended, until the standing is settled or the effort is over.
   * The standing may be another object each time, and may hold news from the prover.
   *
   * @param width how many attempts to run side by side. The effort pays for all of them together
   * @param shares the prover's latest {@link Prover#shares}
   */
  void run(Standing<P> standing, int width, Supplier<double[]> shares, Effort effort);
}
