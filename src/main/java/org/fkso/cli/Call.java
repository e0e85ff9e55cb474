package org.fkso.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A parsed command line.
 *
 * @param job for a batch, the defaults of its jobs
 */
record Call(boolean batch, @Nullable Path jobFile, Job job) {
  boolean has(Flag flag) {
    return job.has(flag);
  }
}
