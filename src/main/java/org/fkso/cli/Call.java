package org.fkso.cli;

import java.nio.file.Path;
import java.util.Map;
import org.fkso.Job;
import org.fkso.option.FileOption;
import org.jspecify.annotations.Nullable;

/**
 * A parsed command line.
 *
 * @param job for a batch, the defaults of its jobs
 * @param files the options about files and the terminal that were given, with their first values
 */
record Call(boolean batch, @Nullable Path jobFile, Job job, Map<FileOption, String> files) {
  boolean has(FileOption option) {
    return files.containsKey(option);
  }
}
