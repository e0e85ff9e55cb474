package org.fkso.process;

import java.util.Map;
import org.fkso.Fkso;
import org.fkso.Inputs;
import org.fkso.Options;
import org.fkso.PlanListener;

/** Runs {@code fkso:Cover}. */
final class CoverRunner implements Runner {
  @Override
  public Map<String, Object> run(Inputs inputs, Options options, PlanListener listener) {
    return ProcessOutputs.of(Fkso.cover(inputs, options, listener));
  }
}
