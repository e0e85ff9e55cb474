package org.fkso;

import java.util.List;
import org.fkso.job.JobReport;

/** What a {@link Job} or a batch has written. */
public final class JobResult {
  private final JobReport report;

  JobResult(JobReport report) {
    this.report = report;
  }

  /** The summary of each plan that was made: one, or those of a sweep or a batch. */
  public List<Summary> summaries() {
    return report.plans().stream().map(Summary::new).toList();
  }

  /** The command line's exit code: 0, 130 after a cancel, or the highest of a batch's jobs. */
  public int exitCode() {
    return report.exitCode();
  }

  /** What the command line prints with {@code --json}. */
  public String toJson() {
    return report.json();
  }

  /** A few lines for people. Their wording may change. */
  @Override
  public String toString() {
    return report.text();
  }
}
