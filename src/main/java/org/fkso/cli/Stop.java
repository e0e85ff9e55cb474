package org.fkso.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.fkso.job.Background;
import org.fkso.job.Failure;
import org.jspecify.annotations.Nullable;

/** The wish to stop. A run that has a plan goes on to write it; one that has none ends soon. */
final class Stop {
  /** Reading a file does not look up, and a solver may be about to report its first plan. */
  private static final long GRACE_MILLIS = 1500;

  /** Launchers pass a signal on to a process that got it already, which is no second Ctrl-C. */
  private static final long ECHO_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  /** Null inside another program's JVM, which is not ours to end. */
  private final @Nullable Terminal terminal;

  private volatile boolean wanted;
  private volatile boolean worthWaiting;
  private long wantedAtNanos;

  Stop() {
    this(null);
  }

  private Stop(@Nullable Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Listens for Ctrl-C and for termination. A shutdown hook would not do: by then the JVM's other
   * hooks are closing what the writers need. Reflection, since javac warns of any use of the class.
   */
  static Stop bySignals(Terminal terminal) {
    Stop stop = new Stop(terminal);
    InvocationHandler call =
        (proxy, method, arguments) -> {
          stop.request();
          return null;
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(Stop.class.getClassLoader(), new Class<?>[] {handler}, call);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
      }
    } catch (ReflectiveOperationException e) {
      terminal.warning(
          "This Java does not let FkSO handle Ctrl-C, so a stopped run writes nothing.");
    }
    return stop;
  }

  /** A host cannot send a signal on every system, but it can close standard input. */
  void atEndOfInput() {
    if (terminal != null) {
      Background.start(
          () -> {
            try {
              System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
              // An input that breaks has ended too.
            }
            request();
          });
    }
  }

  boolean wanted() {
    return wanted;
  }

  /** Tells whether ending the process now would lose a plan. */
  void setWorthWaiting(boolean worthWaiting) {
    this.worthWaiting = worthWaiting;
  }

  synchronized void request() {
    Terminal own = terminal;
    if (own != null && wanted && System.nanoTime() - wantedAtNanos > ECHO_NANOS) {
      quit(own, "Stopped at once.");
    }
    if (wanted) {
      return;
    }
    wanted = true;
    wantedAtNanos = System.nanoTime();
    if (own != null) {
      if (worthWaiting) {
        own.note("Stopping, to write the best plan so far. Press Ctrl-C again to quit at once.");
      }
      Background.start(
          () -> {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS));
            if (!worthWaiting) {
              quit(own, "Stopped before there was a plan.");
            }
          });
    }
  }

  @SuppressWarnings("SystemExitOutsideMain") // The main thread is busy, and would not look up.
  private static void quit(Terminal terminal, String message) {
    terminal.error(message);
    System.exit(Failure.INTERRUPTED);
  }
}
