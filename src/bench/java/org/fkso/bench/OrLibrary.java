package org.fkso.bench;

import static org.fkso.Command.COVER;
import static org.fkso.Command.MEDIAN;
import static org.fkso.Command.SOLVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import org.fkso.Command;

/** OR-Library's graphs and set covers, turned into two layers and a matrix. */
final class OrLibrary {
  private static final int SECONDS = 20;
  private static final int NO_EDGE = Integer.MAX_VALUE / 2;

  /** The optima of pmed1 to pmed40. */
  private static final int[] RADIUS = {
    127, 98, 93, 74, 48, 84, 64, 55, 37, 20, 59, 51, 36, 26, 18, 47, 39, 28, 18, 13, 40, 38, 22, 15,
    11, 38, 32, 18, 13, 9, 30, 29, 15, 11, 30, 27, 15, 29, 23, 13
  };

  private static final int[] TRAVEL = {
    5819, 4093, 4250, 3034, 1355, 7824, 5631, 4445, 2734, 1255, 7696, 6634, 4374, 2968, 1729, 8162,
    6999, 4809, 2845, 1789, 9138, 8579, 4619, 2961, 1828, 9917, 8307, 4498, 3033, 1989, 10086, 9297,
    4700, 3013, 10400, 9934, 5057, 11060, 9423, 5128
  };

  private static final Map<String, Integer> PRICE =
      new TreeMap<>(
          Map.of("41", 429, "51", 253, "61", 138, "a1", 253, "b1", 69, "c1", 227, "d1", 60));

  private OrLibrary() {}

  static List<PublicCase> graphs() {
    List<PublicCase> cases = new ArrayList<>();
    for (int at = 0; at < RADIUS.length; at++) {
      cases.add(graph(SOLVE, "solve-", "pmed" + (at + 1)).published(RADIUS[at]));
      cases.add(graph(MEDIAN, "median-", "pmed" + (at + 1)).published(TRAVEL[at]));
    }
    return cases;
  }

  static List<PublicCase> setCovers() {
    return PRICE.entrySet().stream()
        .map(each -> setCover("scp" + each.getKey()).published(each.getValue()))
        .toList();
  }

  private static PublicCase graph(Command command, String prefix, String file) {
    return PublicCase.of(prefix + file, command, "--need 1", SECONDS)
        .deriving((job, scratch) -> shortestPaths(job, numbers(job, file), scratch));
  }

  private static PublicCase setCover(String file) {
    return PublicCase.of(file, COVER, "--radius 1 --price price", SECONDS)
        .deriving((job, scratch) -> coveringPairs(job, numbers(job, file), scratch));
  }

  private static Workload shortestPaths(Workload job, PrimitiveIterator.OfInt in, Path scratch)
      throws IOException {
    int nodes = in.nextInt();
    int edges = in.nextInt();
    int k = in.nextInt();
    int[][] cost = new int[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(cost[node], NO_EDGE);
      cost[node][node] = 0;
    }
    // The published optima take the last of an edge that is listed twice.
    for (int edge = 0; edge < edges; edge++) {
      int from = in.nextInt() - 1;
      int to = in.nextInt() - 1;
      cost[from][to] = in.nextInt();
      cost[to][from] = cost[from][to];
    }
    for (int via = 0; via < nodes; via++) {
      for (int[] row : cost) {
        for (int to = 0; to < nodes; to++) {
          row[to] = Math.min(row[to], row[via] + cost[via][to]);
        }
      }
    }
    var ids = new StringBuilder("id\n");
    var pairs = new StringBuilder();
    for (int from = 0; from < nodes; from++) {
      ids.append(from + 1).append('\n');
      for (int to = 0; to < nodes; to++) {
        pairs.append((from + 1) + "," + (to + 1) + "," + cost[from][to] + "\n");
      }
    }
    return written(job.with("--k", k), ids, ids, pairs, scratch);
  }

  private static Workload coveringPairs(Workload job, PrimitiveIterator.OfInt in, Path scratch)
      throws IOException {
    int rows = in.nextInt();
    int columns = in.nextInt();
    var sites = new StringBuilder("id,price\n");
    for (int column = 1; column <= columns; column++) {
      sites.append(column + "," + in.nextInt() + "\n");
    }
    var clients = new StringBuilder("id\n");
    var pairs = new StringBuilder();
    for (int row = 1; row <= rows; row++) {
      clients.append(row).append('\n');
      for (int left = in.nextInt(); left > 0; left--) {
        pairs.append(row + "," + in.nextInt() + ",1\n");
      }
    }
    return written(job, clients, sites, pairs, scratch);
  }

  private static PrimitiveIterator.OfInt numbers(Workload job, String file) throws IOException {
    String text = Files.readString(job.folder().resolve("or-library/" + file + ".txt"));
    return Arrays.stream(text.strip().split("\\s+")).mapToInt(Integer::parseInt).iterator();
  }

  private static Workload written(
      Workload job, CharSequence clients, CharSequence sites, CharSequence pairs, Path scratch)
      throws IOException {
    String matrix = "client,site,cost\n" + pairs;
    return job.with("--clients", Files.writeString(scratch.resolve("clients.csv"), clients))
        .with("--sites", Files.writeString(scratch.resolve("sites.csv"), sites))
        .with("--matrix", Files.writeString(scratch.resolve("matrix.csv"), matrix));
  }
}
