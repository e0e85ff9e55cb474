package org.fkso.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.Arrays;
import org.fkso.JobListener;
import org.fkso.JobResult;
import org.fkso.Options;
import org.fkso.job.Failure;
import org.fkso.option.FileOption;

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
    System.exit(run(CmdArguments.orElse(args), terminal, stop, start));
  }

  /** Runs a command inside this JVM, and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    return run(args, new Terminal(out, err, false), new Stop(), Instant.now());
  }

  static int run(String[] args, Terminal terminal, Stop stop, Instant start) {
    // Known before the arguments are parsed, since a fault in them is reported in this way too.
    terminal.setHosted(Arrays.asList(args).contains(FileOption.HOSTED.dashed()));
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
    terminal.setHosted(call.has(FileOption.HOSTED));
    terminal.setQuiet(call.has(FileOption.QUIET));
    if (call.has(FileOption.HOSTED)) {
      stop.atEndOfInput();
    }
    if (call.has(FileOption.VERBOSE)) {
      Logs.verbose();
    }
    try (Warmup unused = new Warmup(call.files())) {
      return command(call, terminal, stop, start);
    }
  }

  private static int command(Call call, Terminal terminal, Stop stop, Instant start) {
    boolean json = call.has(FileOption.JSON);
    JobListener listener = new TerminalListener(terminal, stop, json);
    JobResult result =
        call.batch()
            ? call.job().runBatch(call.jobFile(), listener)
            : call.job().with(Options.defaults().countedFrom(start)).run(listener);
    if (json) {
      terminal.printJson(result.toJson());
    } else {
      terminal.print(result.toString());
    }
    return result.exitCode();
  }

  /** People read the console's encoding; programs read UTF-8. */
  private static PrintWriter writer(PrintStream stream) {
    Console console = Terminal.isLive() ? System.console() : null;
    return new PrintWriter(
        new OutputStreamWriter(stream, console == null ? UTF_8 : console.charset()));
  }
}
