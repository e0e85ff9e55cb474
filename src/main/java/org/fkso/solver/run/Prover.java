package org.fkso.solver.run;

import org.fkso.solver.core.Effort;

/**
 * The side of a run that raises the bound. It may come upon plans too.
 *
 * @param <P> the engine's plan
 */
public interface Prover<P> {
  /**
   * Goes on from where the last call ended, until the standing is settled or the effort over. The
   * standing may be another object each time.
   */
  void run(Standing<P> standing, Effort effort);

  /** Whether more effort here is unlikely to pay. */
  default boolean isSpent() {
    return false;
  }

  /** Whether it could keep all threads busy at present. Thread-safe. */
  default boolean isParallel() {
    return false;
  }

  /** By site, how much of it a recent relaxation opens; empty when unknown. Thread-safe. */
  default double[] shares() {
    return new double[0];
  }
}
