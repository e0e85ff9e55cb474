package org.fkso.process;

import org.fkso.PlanListener;
import org.fkso.Progress;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;

/**
 * Speaks to a host's listener one thread at a time, since those of GeoTools are not thread-safe.
 */
final class HostListener implements PlanListener {
  private final ProgressListener host;

  HostListener(ProgressListener host) {
    this.host = host;
  }

  @Override
  public synchronized void progress(Progress progress) {
    host.setTask(new SimpleInternationalString(progress.toString()));
    host.progress((float) (100 * progress.done()));
  }

  @Override
  public synchronized void warning(String message) {
    host.warningOccurred("FkSO", "", message);
  }

  @Override
  public synchronized boolean cancelled() {
    return host.isCanceled();
  }
}
