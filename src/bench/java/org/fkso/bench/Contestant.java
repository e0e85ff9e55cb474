package org.fkso.bench;

import java.util.List;
import java.util.OptionalLong;
import org.fkso.BenchProblem;
import org.fkso.model.Monitor;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.Solver;

/** One side of a contest, in a process of its own. Its clock starts once the layers are read. */
public final class Contestant {
  static final String PEER = "SCIP";
  static final String MARK = "state";

  private Contestant() {}

  /** Takes the side's name, its seconds, and the job's options; prints time, radius and bound. */
  public static void main(String[] args) {
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      BenchProblem job = BenchProblem.read(List.of(args).subList(2, args.length), workers);
      if (args[0].equals(PEER)) {
        MipPeer.load();
      }
      long start = System.nanoTime();
      long deadline = start + (long) (1e9 * Double.parseDouble(args[1]));
      Monitor printer =
          new Monitor() {
            @Override
            public void progress(double done, double radius, double bound) {
              double seconds = (double) (System.nanoTime() - start) / 1e9;
              System.out.println(MARK + " " + seconds + " " + radius + " " + bound);
            }
          };
      if (args[0].equals(PEER)) {
        new MipPeer(job.problem(), job.k(), printer).run(deadline);
      } else {
        Settings settings = new Settings(false, 0, OptionalLong.of(deadline), 1);
        new Solver(job.problem(), workers).smallestRadius(job.k(), new int[0], settings, printer);
      }
    }
  }
}
