package org.fkso.process;

import java.util.Map;
import org.fkso.Fkso;
import org.fkso.Inputs;
import org.fkso.Options;
import org.fkso.PlanListener;

/** Runs {@code fkso:Sweep}. */
final class SweepRunner implements Runner {
  @Override
  public Map<String, Object> run(Inputs inputs, Options options, PlanListener listener) {
    return ProcessOutputs.ofSweep(Fkso.sweep(inputs, options, listener));
  }
}
