package org.fkso.process;

import java.util.Map;
import org.fkso.Fkso;
import org.fkso.Inputs;
import org.fkso.Options;
import org.fkso.PlanListener;

/** Runs {@code fkso:Sweep}. */
final class Sweep implements Runner {
  @Override
  public Map<String, Object> run(Inputs inputs, Options options, PlanListener listener) {
    return Results.ofSweep(Fkso.sweep(inputs, options, listener));
  }
}
