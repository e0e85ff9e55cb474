package org.fkso;

import java.nio.file.Path;

/** Follows a {@link Job} or a batch, and can stop it. */
public interface JobListener extends PlanListener {
  /** An input file is about to be read. */
  default void reading(Path file) {}

  /** An output file is about to be written. */
  default void writing(Path file) {}

  /** A job of a batch starts. The calls that follow are about it. */
  default void started(String job) {}

  /** A job of a batch is done, skipped or stopped; the line tells people which. */
  default void finished(String job, String line) {}

  /** A job of a batch has failed, for the reason that the message gives. */
  default void failed(String job, String message) {}
}
