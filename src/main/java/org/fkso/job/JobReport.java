package org.fkso.job;

import java.util.List;
import org.fkso.study.result.PlanFigures;

/** What a job or a batch has to tell at its end, for programs and for people. */
public record JobReport(List<PlanFigures> plans, int exitCode, String json, String text) {
  static JobReport of(List<PlanFigures> plans, String json, String text, Object written) {
    boolean stopped = plans.stream().anyMatch(plan -> plan.run().stopped());
    return new JobReport(
        plans, stopped ? Failure.INTERRUPTED : 0, json, "%s%nWritten: %s".formatted(text, written));
  }
}
