package org.fkso.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the parts of the benchmark, and prints their tables as Markdown. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of("peer", "growth", "files", "map", "sweep", "batch");

  private static final String CASES = "cases";

  private static final String USAGE =
      """
      Usage: ./bench                        every part, on synthetic data
             ./bench PART                   one of peer, growth, files, map, sweep, batch
             ./bench PART FOLDER OPTIONS    peer, map or sweep on your own layers
             ./bench cases                  lists the cases on public data
             ./bench cases FOLDER [NAME]... runs them all, or the cases and groups named

      OPTIONS are those of fkso solve, without --out, and with paths from FOLDER. For peer,
      --time-limit is the time that SCIP gets; FkSO gets a tenth of it.
      """;

  private Benchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> words = List.of(args);
    if (words.equals(List.of(CASES))) {
      CaseTable.list();
      return;
    }
    if (!isValid(words)) {
      System.err.print(USAGE);
      System.exit(2);
    }
    boolean allRan = true;
    Path scratch = Files.createTempDirectory("fkso-bench");
    try {
      if (!words.isEmpty() && args[0].equals(CASES)) {
        allRan = CaseTable.run(Path.of(args[1]), words.subList(2, words.size()), scratch);
      } else {
        runParts(words, scratch);
      }
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(allRan ? 0 : 1);
  }

  private static boolean isValid(List<String> words) {
    if (words.size() < 2) {
      return PARTS.containsAll(words);
    }
    boolean fits =
        words.get(0).equals(CASES)
            ? words.stream().skip(2).noneMatch(name -> CaseTable.named(name).isEmpty())
            : List.of("peer", "map", "sweep").contains(words.get(0)) && words.size() % 2 == 0;
    return fits && Files.isDirectory(Path.of(words.get(1)));
  }

  private static void runParts(List<String> words, Path scratch)
      throws IOException, InterruptedException {
    Workload own =
        words.size() > 1
            ? new Workload(Path.of(words.get(1)), words.subList(2, words.size()))
            : null;
    Commands commands = new Commands(scratch);
    for (String part : words.isEmpty() ? PARTS : words.subList(0, 1)) {
      switch (part) {
        case "peer" -> {
          Workload job = own != null ? own : Synthetic.country(scratch, 2_500);
          PeerContest.run(job.name(), job);
        }
        case "growth" -> commands.growth();
        case "files" -> FileSpeed.run(scratch);
        case "map" -> commands.map(own != null ? own : Synthetic.country(scratch, 250_000));
        case "sweep" -> commands.sweep(own != null ? own : Synthetic.country(scratch, 25_000));
        default -> commands.batch();
      }
    }
  }
}
