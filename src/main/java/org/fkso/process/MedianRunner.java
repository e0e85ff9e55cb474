package org.fkso.process;

import java.util.Map;
import org.fkso.Fkso;
import org.fkso.Inputs;
import org.fkso.Options;
import org.fkso.PlanListener;

/** Runs {@code fkso:Median}. */
final class MedianRunner implements Runner {
  @Override
  public Map<String, Object> run(Inputs inputs, Options options, PlanListener listener) {
    return ProcessOutputs.of(Fkso.median(inputs, options, listener));
  }
}
