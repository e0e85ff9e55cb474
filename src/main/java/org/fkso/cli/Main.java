package org.fkso.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.fkso.Command;
import org.fkso.Fkso;
import org.fkso.Plan;
import org.fkso.Summary;

/** The {@code fkso} command. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    // A stale DISPLAY would otherwise break the drawing of maps.
    System.setProperty("java.awt.headless", "true");
    Logs.route();
    Instant start = Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime());
    Terminal terminal = new Terminal(writer(System.out), writer(System.err), Terminal.isLive());
    Stop stop = Stop.bySignals(terminal);
    System.exit(run(args, terminal, stop, start));
  }

  /** Runs a command inside this JVM, and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    return run(args, new Terminal(out, err, false), new Stop(), Instant.now());
  }

  static int run(String[] args, Terminal terminal, Stop stop, Instant start) {
    // Known before the arguments are parsed, since a fault in them is reported in this way too.
    terminal.setHosted(Arrays.asList(args).contains(Flag.HOSTED.dashed()));
    try {
      return Usage.parse(args, terminal)
          .map(call -> execute(call, terminal, stop, start))
          .orElse(0);
    } catch (RuntimeException | OutOfMemoryError | UnsatisfiedLinkError e) {
      Failure failure = Failure.of(e);
      terminal.error(failure.message());
      return failure.code();
    } finally {
      terminal.endProgress();
    }
  }

  private static int execute(Call call, Terminal terminal, Stop stop, Instant start) {
    terminal.setHosted(call.has(Flag.HOSTED));
    terminal.setQuiet(call.has(Flag.QUIET));
    if (call.has(Flag.HOSTED)) {
      stop.atEndOfInput();
    }
    if (call.has(Flag.VERBOSE)) {
      Logs.verbose();
    }
    try (Warmup unused = new Warmup(call.job())) {
      return command(call, terminal, stop, start);
    }
  }

  private static int command(Call call, Terminal terminal, Stop stop, Instant start) {
    if (call.batch()) {
      return new Batch(call, terminal, stop).run();
    }
    Job job = call.job().countedFrom(start);
    job.check();
    Follower follower = new Follower(terminal, stop, "");
    return job.command() == Command.SWEEP
        ? sweep(job, call.has(Flag.JSON), terminal, follower)
        : plan(job, call.has(Flag.JSON), terminal, follower);
  }

  private static int plan(Job job, boolean json, Terminal terminal, Follower follower) {
    Destination destination = Destination.check(job, job.inputFiles());
    Loaded loaded = new Loader().load(job, follower);
    loaded.checkMaps(job);
    Plan plan =
        switch (job.command()) {
          case EVALUATE -> Fkso.evaluate(loaded.inputs(), job.options(), follower);
          case COVER -> Fkso.cover(loaded.inputs(), job.options(), follower);
          default -> Fkso.solve(loaded.inputs(), job.options(), follower);
        };
    Summary summary = destination.write(plan, s -> s.toJson(), loaded.roads(), follower);
    terminal.print(json ? summary.toJson() : "%s%nWritten: %s".formatted(summary, destination));
    return summary.stopped() ? Failure.INTERRUPTED : 0;
  }

  private static int sweep(Job job, boolean json, Terminal terminal, Follower follower) {
    SweepFolder folder = new SweepFolder(job);
    Loaded loaded = new Loader().load(job, follower);
    loaded.checkMaps(job);
    List<Plan> plans = Fkso.sweep(loaded.inputs(), job.options(), follower);
    List<Summary> summaries = folder.write(plans, loaded.roads(), follower);
    terminal.print(
        json
            ? Summary.toJson(summaries)
            : "%s%nWritten: %s".formatted(Summary.toString(summaries), job.required(Flag.OUT)));
    return summaries.stream().anyMatch(Summary::stopped) ? Failure.INTERRUPTED : 0;
  }

  /** People read the console's encoding; programs read UTF-8. */
  private static PrintWriter writer(PrintStream stream) {
    Console console = Terminal.isLive() ? System.console() : null;
    return new PrintWriter(
        new OutputStreamWriter(stream, console == null ? UTF_8 : console.charset()));
  }
}
