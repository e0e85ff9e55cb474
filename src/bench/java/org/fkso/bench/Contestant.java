package org.fkso.bench;

import java.util.List;
import java.util.OptionalLong;
import org.fkso.Command;
import org.fkso.job.BenchQuestion;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.Solver;

/** One side of a contest, in a process of its own. Its clock starts once the layers are read. */
public final class Contestant {
  static final String PEER = "SCIP";
  static final String OWN = "FkSO";
  static final String MARK = "state";

  private Contestant() {}

  /**
   * Takes the side's name, its seconds, the command, whether to round costs down, and the options.
   * Prints time, value and bound as they change.
   */
  public static void main(String[] args) {
    boolean peer = args[0].equals(PEER);
    Command command = Command.valueOf(args[2]);
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      Question read = BenchQuestion.read(command, List.of(args).subList(4, args.length), workers);
      Question question = Boolean.parseBoolean(args[3]) ? RoundedDownCosts.in(read) : read;
      if (peer) {
        com.google.ortools.Loader.loadNativeLibraries();
      }
      long start = System.nanoTime();
      long deadline = start + (long) (1e9 * Double.parseDouble(args[1]));
      Monitor printer =
          new Monitor() {
            @Override
            public void progress(double done, double value, double bound) {
              double seconds = (double) (System.nanoTime() - start) / 1e9;
              System.out.println(MARK + " " + seconds + " " + value + " " + bound);
            }
          };
      if (!peer) {
        Settings settings = new Settings(false, 0, OptionalLong.of(deadline), 1);
        new Solver(workers).engineFor(question).solve(question, new int[0], settings, printer);
      } else if (command == Command.MEDIAN) {
        new MedianPeer(question, printer).run(deadline);
      } else {
        new RadiusPeer(question, printer).run(deadline);
      }
    }
  }
}
