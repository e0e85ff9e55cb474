package org.fkso.solver.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Rows;
import org.fkso.model.Target;

/**
 * The rows of all targets that still depend on the choice of sites. Each row belongs to one target,
 * which is met when the weight of its unserved rows is at most its {@link #slack}.
 *
 * <p>Fixed sites lower the needs. Rows that are always or never served are left out, and neighbours
 * with the same sites in reach merge. A site's rows are held as runs, so their size follows the rim
 * of its reach. Weights are rounded up, so every valid plan is valid here too.
 */
final class TargetRows {
  /** By row. */
  final int[] need;

  /** By row. Each client of a target that serves everyone counts 1. */
  final long[] weight;

  /** By row. */
  final int[] target;

  /** By target, its rows. */
  final int[][] members;

  /** By target; negative when no plan meets it. */
  final long[] slack;

  /** By site, the rows that it reaches: start, end, start, end. A fixed site has none. */
  final int[][] runs;

  private TargetRows(Gathering gathered) {
    need = Arrays.copyOf(gathered.need, gathered.count);
    weight = Arrays.copyOf(gathered.weight, gathered.count);
    target = Arrays.copyOf(gathered.target, gathered.count);
    slack = gathered.slack;
    runs = gathered.runs;
    int[] sizes = new int[slack.length];
    Arrays.stream(target).forEach(owner -> sizes[owner]++);
    members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int row = target.length - 1; row >= 0; row--) {
      members[target[row]][--sizes[target[row]]] = row;
    }
  }

  static TargetRows of(TravelProblem problem, List<Target> targets, Amounts weights) {
    Gathering gathering = new Gathering(problem, targets, weights);
    for (Rows rows : targets.stream().map(Target::rows).distinct().toList()) {
      gathering.addRows(rows);
    }
    return new TargetRows(gathering);
  }

  int count() {
    return need.length;
  }

  /** By row, how many of these sites reach it. */
  int[] reachedBy(int[] sites) {
    return depths(Arrays.stream(sites).mapToObj(site -> runs[site]).toList(), count());
  }

  /** Whether these sites, with the fixed ones, may meet every target. */
  boolean mayBeMetBy(int[] sites) {
    int[] reached = reachedBy(sites);
    long[] left = slack.clone();
    for (int row = 0; row < need.length; row++) {
      left[target[row]] -= reached[row] < need[row] ? weight[row] : 0;
    }
    return Arrays.stream(left).allMatch(rest -> rest >= 0);
  }

  private static int[] depths(List<int[]> balls, int size) {
    int[] depths = new int[size + 1];
    for (int[] ball : balls) {
      for (int at = 0; at < ball.length; at += 2) {
        depths[ball[at]]++;
        depths[ball[at + 1]]--;
      }
    }
    for (int at = 0; at < size; at++) {
      depths[at + 1] += depths[at];
    }
    return depths;
  }

  /** Collects rows a layer at a time. A layer is targets on the same rows that share no client. */
  private static final class Gathering {
    final TravelProblem problem;
    final List<Target> targets;
    final Amounts weights;
    final long[] slack;
    final int[][] runs;
    int[] need = new int[0];
    long[] weight = new long[0];
    int[] target = new int[0];
    int count;

    Gathering(TravelProblem problem, List<Target> targets, Amounts weights) {
      this.problem = problem;
      this.targets = targets;
      this.weights = weights;
      slack = new long[targets.size()];
      runs = new int[problem.siteCount][0];
    }

    void addRows(Rows rows) {
      List<int[]> layers = new ArrayList<>();
      for (int index = 0; index < targets.size(); index++) {
        Target next = targets.get(index);
        if (next.rows() == rows) {
          int[] clients = next.clients();
          slack[index] = next.servesEveryone() ? -clients.length : -next.leastUnits();
          int[] owners = layerWithRoom(layers, clients);
          for (int client : clients) {
            owners[client] = index;
          }
        }
      }
      int[][] balls = ballsOf(rows);
      int[] byFixed = depthsOf(balls, true);
      int[] byOthers = depthsOf(balls, false);
      Arrays.stream(problem.fixedSites).forEach(site -> balls[site] = new int[0]);
      boolean[] isRim = new boolean[problem.clientCount + 1];
      Arrays.stream(balls).flatMapToInt(Arrays::stream).forEach(at -> isRim[at] = true);
      for (int[] owners : layers) {
        int[] firstRow = addLayer(rows, owners, byFixed, byOthers, isRim);
        Arrays.setAll(runs, site -> appended(runs[site], balls[site], firstRow));
      }
    }

    private int[][] ballsOf(Rows rows) {
      double[] radii = new double[problem.clientCount];
      Arrays.setAll(radii, client -> rows.radius(client, 0));
      boolean same = Arrays.stream(radii).allMatch(radius -> radius == radii[0]);
      return (same ? problem.costs.within(radii[0]) : problem.costs.within(radii)).clone();
    }

    private int[] layerWithRoom(List<int[]> layers, int[] clients) {
      for (int[] owners : layers) {
        if (Arrays.stream(clients).allMatch(client -> owners[client] < 0)) {
          return owners;
        }
      }
      int[] owners = new int[problem.clientCount];
      Arrays.fill(owners, -1);
      layers.add(owners);
      return owners;
    }

    private int[] depthsOf(int[][] balls, boolean fixed) {
      IntStream sites = IntStream.range(0, balls.length).filter(i -> problem.isFixed[i] == fixed);
      return depths(sites.mapToObj(site -> balls[site]).toList(), problem.clientCount);
    }

    /** Gives, by position, the number of rows before it. */
    private int[] addLayer(
        Rows rows, int[] owners, int[] byFixed, int[] byOthers, boolean[] isRim) {
      need = Arrays.copyOf(need, count + owners.length);
      weight = Arrays.copyOf(weight, need.length);
      target = Arrays.copyOf(target, need.length);
      int[] firstRow = new int[owners.length + 1];
      Map<Long, Integer> lastRows = new HashMap<>();
      int sinceRim = count;
      for (int at = 0; at < owners.length; at++) {
        firstRow[at] = count;
        sinceRim = isRim[at] ? count : sinceRim;
        int client = problem.order[at];
        int owner = owners[client];
        int open = rows.need(client) - byFixed[at];
        if (owner < 0 || open > byOthers[at]) {
          continue;
        }
        long units = targets.get(owner).servesEveryone() ? 1 : weights.ceiling(client);
        slack[owner] += units;
        if (open > 0 && units > 0) {
          long kind = (long) open * targets.size() + owner;
          int row = lastRows.getOrDefault(kind, -1);
          if (row < sinceRim) {
            row = count++;
            lastRows.put(kind, row);
            need[row] = open;
            target[row] = owner;
          }
          weight[row] += units;
        }
      }
      firstRow[owners.length] = count;
      return firstRow;
    }

    private static int[] appended(int[] known, int[] ball, int[] firstRow) {
      int[] all = Arrays.copyOf(known, known.length + ball.length);
      int size = known.length;
      for (int at = 0; at < ball.length; at += 2) {
        int from = firstRow[ball[at]];
        int to = firstRow[ball[at + 1]];
        if (size > 0 && all[size - 1] == from) {
          all[size - 1] = to;
        } else if (from < to) {
          all[size++] = from;
          all[size++] = to;
        }
      }
      return Arrays.copyOf(all, size);
    }
  }
}
