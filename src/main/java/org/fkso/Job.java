package org.fkso;

import java.nio.file.Path;
import org.fkso.job.Batch;
import org.fkso.job.JobSpec;
import org.fkso.job.SingleJob;
import org.fkso.study.InputErrors;
import org.jspecify.annotations.Nullable;

/**
 * A question with its files: what the command line does, from Java. Immutable.
 *
 * <pre>{@code
 * JobResult result =
 *     Job.of(Command.SOLVE)
 *         .with("clients", "homes.shp").with("sites", "sites.shp").with("k", 8)
 *         .with("out", "plan.gpkg").with("map", "report.pdf")
 *         .run();
 * }</pre>
 */
public final class Job {
  private final JobSpec spec;

  private Job(JobSpec spec) {
    this.spec = spec;
  }

  /** A job of this command, with no option set. */
  public static Job of(Command command) {
    return new Job(JobSpec.of(command));
  }

  /**
   * This job with an option of the command line, such as {@code clients} or {@code time-limit}.
   * Each {@code map} adds to those before it.
   *
   * @param value text, a path, a number or a boolean; null unsets the option
   * @throws FksoException when there is no such option, or it cannot have this value
   */
  public Job with(String name, @Nullable Object value) {
    return new Job(spec.with(name, value));
  }

  /** This job with those options on top of its own. */
  public Job with(Options options) {
    return new Job(spec.with(spec.options().with(options.values)));
  }

  /**
   * Reads the files, makes the plan and writes it, whole or not at all.
   *
   * @throws FksoException when there is no plan
   * @throws java.io.UncheckedIOException when writing fails
   */
  public JobResult run(JobListener listener) {
    return new JobResult(InputErrors.translating(() -> SingleJob.run(spec, listener)));
  }

  /** As {@link #run(JobListener)}, with no listener. */
  public JobResult run() {
    return run(new JobListener() {});
  }

  /**
   * Runs a batch whose jobs have this one's options as defaults. A job that fails does not stop the
   * others, and throws nothing.
   *
   * @param jobFile a table with a row per job; null when a pattern in {@code clients}, or {@code
   *     by}, makes the jobs
   */
  public JobResult runBatch(@Nullable Path jobFile, JobListener listener) {
    return new JobResult(InputErrors.translating(() -> new Batch(spec, jobFile, listener).run()));
  }
}
