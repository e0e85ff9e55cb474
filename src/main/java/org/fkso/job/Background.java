package org.fkso.job;

/** Work beside the main thread. It never keeps the process alive. */
public final class Background {
  private final Thread thread;

  private Background(Thread thread) {
    this.thread = thread;
  }

  /** A failure is dropped: work done ahead is done again by whoever needs it, and reported then. */
  public static Background start(Runnable work) {
    Thread thread = new Thread(work, "fkso-background");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
    return new Background(thread);
  }

  public void await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
