package org.fkso.cli;

import java.nio.file.Path;
import org.fkso.JobListener;
import org.fkso.Progress;

/** Connects a run to the terminal and to Ctrl-C. */
final class TerminalListener implements JobListener {
  private final Terminal terminal;
  private final Stop stop;
  private final boolean json;

  /** Stands before each line, to tell the jobs of a batch apart. */
  private volatile String prefix = "";

  /** With {@code json}, standard output is kept for that alone. */
  TerminalListener(Terminal terminal, Stop stop, boolean json) {
    this.terminal = terminal;
    this.stop = stop;
    this.json = json;
  }

  @Override
  public void progress(Progress progress) {
    if (progress.value().isPresent()) {
      stop.setWorthWaiting(true);
    }
    terminal.progress(prefix, progress);
  }

  @Override
  public void warning(String message) {
    terminal.warning(prefix + message);
  }

  @Override
  public boolean cancelled() {
    return stop.wanted();
  }

  @Override
  public void reading(Path file) {
    terminal.phase(prefix + "Reading " + file, 0);
  }

  @Override
  public void writing(Path file) {
    stop.setWorthWaiting(true);
    terminal.phase(prefix + "Writing " + file, 1);
  }

  @Override
  public void started(String job) {
    stop.setWorthWaiting(false);
    prefix = job + ": ";
  }

  @Override
  public void finished(String job, String line) {
    prefix = "";
    if (json) {
      terminal.note(line);
    } else {
      terminal.print(line);
    }
  }

  @Override
  public void failed(String job, String message) {
    prefix = "";
    terminal.error(job + ": " + message);
  }
}
