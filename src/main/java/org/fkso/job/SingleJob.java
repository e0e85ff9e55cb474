package org.fkso.job;

import static org.fkso.FksoException.badInput;

import java.time.Instant;
import java.util.List;
import org.fkso.Command;
import org.fkso.JobListener;
import org.fkso.option.FileOption;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.SummaryJson;
import org.fkso.study.result.SummaryText;
import org.fkso.study.result.SweepTable;

/** Runs one job, from its files to its plan or its sweep. */
public final class SingleJob {
  private SingleJob() {}

  /** Checks the outputs first, so that no work is wasted. */
  public static JobReport run(JobSpec given, JobListener listener) {
    JobSpec job = given.options().start().isPresent() ? given : given.countedFrom(Instant.now());
    job.check();
    for (FileOption option : List.of(FileOption.BY, FileOption.RESUME, FileOption.RESULTS)) {
      if (job.has(option)) {
        throw badInput(option.dashed() + " applies only to a batch.");
      }
    }
    if (job.command() == Command.SWEEP) {
      SweepFolder folder = new SweepFolder(job);
      Loaded loaded = new Loader().load(job, listener);
      List<PlanFigures> plans = folder.write(loaded.plans(job, listener), loaded.roads(), listener);
      return JobReport.of(
          plans, SummaryJson.of(plans), SweepTable.text(plans), job.required(FileOption.OUT));
    }
    PlanWriter writer = PlanWriter.check(job, job.inputFiles());
    Loaded loaded = new Loader().load(job, listener);
    PlanFigures plan =
        writer.write(loaded.plans(job, listener).get(0), SummaryJson::of, loaded.roads(), listener);
    return JobReport.of(List.of(plan), SummaryJson.of(plan), SummaryText.of(plan), writer);
  }
}
