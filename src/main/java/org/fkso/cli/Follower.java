package org.fkso.cli;

import org.fkso.PlanListener;
import org.fkso.Progress;

/**
 * Connects a run to the terminal and to Ctrl-C.
 *
 * @param prefix stands before each line, to tell the jobs of a batch apart
 */
record Follower(Terminal terminal, Stop stop, String prefix) implements PlanListener {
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

  void reading(Object file) {
    terminal.phase(prefix + "Reading " + file, 0);
  }

  void writing(Object file) {
    stop.setWorthWaiting(true);
    terminal.phase(prefix + "Writing " + file, 1);
  }
}
