package org.fkso.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.fkso.Progress;
import org.fkso.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * All that the program says. The result goes to standard output and the rest to standard error:
 * progress as a bar on a terminal, as a line now and then in a log, and as JSON for a host.
 */
final class Terminal {
  private static final int BAR_WIDTH = 12;

  /** A longer line would wrap on the narrowest usual terminal, and then not be redrawn in place. */
  private static final int LINE_WIDTH = 79;

  private static final long LIVE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean live;
  private boolean hosted;
  private boolean quiet;
  private String shownPhase = "";
  private boolean shownPlan;
  private long shownAtNanos = System.nanoTime();
  private int barLength;

  Terminal(PrintWriter out, PrintWriter err, boolean live) {
    this.out = out;
    this.err = err;
    this.live = live;
  }

  /** Whether standard error is a terminal. Linux tells; elsewhere Java's console must do. */
  static boolean isLive() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return isTerminal(System.console());
    }
  }

  private static boolean isTerminal(@Nullable Console console) {
    try {
      // From Java 22 on, a console may stand for a pipe.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  synchronized void setHosted(boolean hosted) {
    this.hosted = hosted;
  }

  synchronized void setQuiet(boolean quiet) {
    this.quiet = quiet;
  }

  void print(String text) {
    printJson(printable(text));
  }

  /** As it is, since JSON escapes its own control characters. */
  synchronized void printJson(String json) {
    endProgress();
    out.println(json);
    out.flush();
  }

  void warning(String message) {
    say("warning", "Warning: ", message);
  }

  void error(String message) {
    say("error", "fkso: ", message);
  }

  synchronized void note(String message) {
    if (!quiet) {
      say("note", "", message);
    }
  }

  private synchronized void say(String type, String label, String message) {
    endProgress();
    err.println(hosted ? Json.write(event(type, message)) : label + printable(message));
    err.flush();
  }

  /**
   * Messages quote the planner's cells, and a control character in one would steer the terminal.
   */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", "?");
  }

  synchronized void phase(String phase, double done) {
    OptionalDouble none = OptionalDouble.empty();
    if (isDue(phase, false)) {
      show(phase, phase, done, none, none, none);
    }
  }

  synchronized void progress(String prefix, Progress now) {
    if (isDue(prefix + now.phase(), now.value().isPresent())) {
      show(prefix + now, prefix + now.phase(), now.done(), now.value(), now.bound(), now.gap());
    }
  }

  private boolean isDue(String phase, boolean plan) {
    long now = System.nanoTime();
    boolean news = !phase.equals(shownPhase) || plan != shownPlan;
    boolean watched = hosted || live;
    boolean due = (watched && news) || now - shownAtNanos >= (watched ? LIVE_NANOS : LOG_NANOS);
    if (due) {
      shownPhase = phase;
      shownPlan = plan;
      shownAtNanos = now;
    }
    return due && !quiet;
  }

  private void show(
      String text,
      String phase,
      double done,
      OptionalDouble value,
      OptionalDouble bound,
      OptionalDouble gap) {
    if (hosted) {
      Map<String, @Nullable Object> event = event("progress", text);
      event.put("phase", phase);
      event.put("done", done);
      event.put("value", value);
      event.put("bound", bound);
      event.put("gap", gap);
      err.println(Json.write(event));
    } else if (live) {
      int filled = (int) (done * BAR_WIDTH);
      String line =
          "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + printable(text);
      line = line.substring(0, Math.min(line.length(), LINE_WIDTH));
      err.print("\r" + line + " ".repeat(Math.max(0, barLength - line.length())));
      barLength = line.length();
    } else {
      err.println(printable(text));
    }
    err.flush();
  }

  private static Map<String, @Nullable Object> event(String type, String text) {
    Map<String, @Nullable Object> event = new LinkedHashMap<>();
    event.put("type", type);
    event.put("text", text);
    return event;
  }

  synchronized void endProgress() {
    if (barLength > 0) {
      err.print("\r" + " ".repeat(barLength) + "\r");
      err.flush();
      barLength = 0;
    }
  }
}
