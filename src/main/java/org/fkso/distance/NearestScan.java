package org.fkso.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fkso.distance.support.BoxTree;
import org.fkso.model.Workers;

/**
 * Finds every client's nearest open sites by square. It walks down the clients' tree and drops, at
 * each node, the sites that cannot be among the nearest of any client in it.
 */
final class NearestScan {
  private static final int CLIENTS_PER_TASK = 4096;
  private static final int MAX_INSERTION_RANK = 8;

  /** Receives each client that asks for at least one site. Calls come from several threads. */
  interface Visitor {
    /**
     * Takes one client.
     *
     * @param sites the first {@code size} hold all that can be among the client's nearest
     * @param squares the square to each of those
     * @param last the square of the last site asked for, or of the farthest when there are too few
     */
    void visit(int position, int[] sites, double[] squares, int size, double last);
  }

  private final Layout layout;
  private final BoxTree tree;
  private final int[] counts;
  private final int[] maxCount;

  NearestScan(Layout layout, int[] counts) {
    this.layout = layout;
    this.tree = layout.tree;
    this.counts = counts;
    maxCount = new int[tree.nodeCount()];
    for (int node = maxCount.length - 1; node >= 0; node--) {
      if (tree.isLeaf(node)) {
        for (int position = tree.from(node); position < tree.to(node); position++) {
          maxCount[node] = Math.max(maxCount[node], counts[tree.item(position)]);
        }
      } else {
        maxCount[node] = Math.max(maxCount[tree.first(node)], maxCount[tree.second(node)]);
      }
    }
  }

  void run(int[] open, Workers workers, Visitor visitor) {
    if (open.length == 0) {
      return;
    }
    List<Integer> tasks = new ArrayList<>();
    collectTasks(BoxTree.ROOT, tasks);
    workers.forEach(
        tasks.size(),
        task -> new Walk(open.length, visitor).descend(tasks.get(task), open, open.length));
  }

  private void collectTasks(int node, List<Integer> tasks) {
    if (maxCount[node] == 0) {
      return;
    }
    if (tree.to(node) - tree.from(node) <= CLIENTS_PER_TASK) {
      tasks.add(node);
    } else {
      collectTasks(tree.first(node), tasks);
      collectTasks(tree.second(node), tasks);
    }
  }

  private final class Walk {
    private final double[] squares;
    private final double[] smallest;
    private final Visitor visitor;

    Walk(int openCount, Visitor visitor) {
      this.squares = new double[openCount];
      this.smallest = new double[openCount];
      this.visitor = visitor;
    }

    void descend(int node, int[] sites, int size) {
      if (maxCount[node] == 0) {
        return;
      }
      for (int at = 0; at < size; at++) {
        squares[at] = tree.maxSquared(node, layout.site(sites[at]));
      }
      double limit = layout.surface.rivalsUpTo(squareAtRank(maxCount[node], size));
      int[] kept = new int[size];
      int keptSize = 0;
      for (int at = 0; at < size; at++) {
        if (tree.minSquared(node, layout.site(sites[at])) <= limit) {
          kept[keptSize++] = sites[at];
        }
      }
      if (tree.isLeaf(node)) {
        visitLeaf(node, kept, keptSize);
      } else {
        descend(tree.first(node), kept, keptSize);
        descend(tree.second(node), kept, keptSize);
      }
    }

    private void visitLeaf(int node, int[] sites, int size) {
      for (int position = tree.from(node); position < tree.to(node); position++) {
        int count = counts[tree.item(position)];
        if (count > 0) {
          for (int at = 0; at < size; at++) {
            squares[at] = layout.square(position, layout.site(sites[at]));
          }
          visitor.visit(position, sites, squares, size, squareAtRank(count, size));
        }
      }
    }

    /** The square at this rank from 1, or the largest when there are fewer. */
    private double squareAtRank(int rank, int size) {
      int last = Math.min(rank, size) - 1;
      if (rank > MAX_INSERTION_RANK) {
        System.arraycopy(squares, 0, smallest, 0, size);
        Arrays.sort(smallest, 0, size);
        return smallest[last];
      }
      Arrays.fill(smallest, 0, last + 1, Double.POSITIVE_INFINITY);
      for (int at = 0; at < size; at++) {
        double square = squares[at];
        if (square < smallest[last]) {
          int slot = last;
          for (; slot > 0 && square < smallest[slot - 1]; slot--) {
            smallest[slot] = smallest[slot - 1];
          }
          smallest[slot] = square;
        }
      }
      return smallest[last];
    }
  }
}
