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

  private static final String USAGE =
      """
      Usage: ./bench                        every part, on synthetic data
             ./bench PART                   one of peer, growth, files, map, sweep, batch
             ./bench PART FOLDER OPTIONS    peer, map or sweep on your own layers

      OPTIONS are those of fkso solve, without --out, and with paths from FOLDER. For peer,
      --time-limit is the time that SCIP gets; FkSO gets a tenth of it.
      """;

  private Benchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> words = List.of(args);
    boolean ownLayers = words.size() > 1;
    if ((!words.isEmpty() && !PARTS.contains(args[0]))
        || (ownLayers && !List.of("peer", "map", "sweep").contains(args[0]))
        || (ownLayers && (words.size() % 2 == 1 || !Files.isDirectory(Path.of(args[1]))))) {
      System.err.print(USAGE);
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory("fkso-bench");
    try {
      Job own = ownLayers ? new Job(Path.of(args[1]), words.subList(2, words.size())) : null;
      Commands commands = new Commands(scratch);
      for (String part : words.isEmpty() ? PARTS : words.subList(0, 1)) {
        switch (part) {
          case "peer" -> Contest.run(own != null ? own : Synthetic.country(scratch, 2_500));
          case "growth" -> commands.growth();
          case "files" -> FileSpeed.run(scratch);
          case "map" -> commands.map(own != null ? own : Synthetic.country(scratch, 250_000));
          case "sweep" -> commands.sweep(own != null ? own : Synthetic.country(scratch, 25_000));
          default -> commands.batch();
        }
      }
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
