package org.fkso.solver.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fkso.solver.Graphs;
import org.fkso.solver.Instance;
import org.fkso.solver.TableCosts;
import org.fkso.solver.cover.MixedGraphs;
import org.junit.jupiter.api.Test;

class CoverGraphTest {
  @Test
  void columnsMeetTheTargetExactlyWhenTheirPlanDoes() {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = Instance.random(seed);
      for (CoverGraph graph : instance.criticalGraphs()) {
        for (int[] plan : instance.plans(instance.k)) {
          assertThat(graph.accepts(graph.columns(plan)))
              .as("seed " + seed)
              .isEqualTo(instance.meets(plan, graph.radius()));
        }
      }
    }
  }

  @Test
  void equalClientsMergeAndExistingSitesLowerNeeds() {
    double[][] table = {{1, 1, 9}, {9, 1, 9}, {1, 9, 9}, {9, 9, 1}};
    int[] needs = {2, 1, 1, 2};
    double[] weights = {2, 3, 5, 7};
    CoverGraph graph =
        new Instance(new TableCosts(table, false), needs, weights, 50, new int[] {0}, 2).graph(1);
    // Client 2 is served, client 3 cannot be, and clients 0 and 1 both lack site 1.
    assertThat(graph.rowCount()).isEqualTo(1);
    assertThat(graph.need(0)).isEqualTo(1);
    assertThat(graph.budgets().limit(0)).isEqualTo(1);
    assertThat(graph.needsEveryRow()).isTrue();
    assertThat(graph.plan(new int[] {0})).containsExactly(0, 1);
  }

  @Test
  void restrictionKeepsExactlyThePlansThatObeyIt() {
    Random random = new Random(1);
    Graphs.forEachKind(
        200,
        graph -> {
          int opened = random.nextInt(graph.columnCount());
          int closed = random.nextInt(graph.columnCount());
          CoverGraph child = graph.restrict(only(opened), only(closed == opened ? 99 : closed));
          for (int[] choice : Graphs.choices(graph)) {
            List<Integer> columns = Arrays.stream(choice).boxed().toList();
            if (columns.contains(opened) && (closed == opened || !columns.contains(closed))) {
              assertThat(child.accepts(child.columns(graph.plan(choice))))
                  .isEqualTo(graph.accepts(choice));
            }
          }
        });
  }

  private static BitSet only(int column) {
    BitSet set = new BitSet();
    set.set(column);
    return set;
  }

  @Test
  void indexAndSumsAgreeWithTheRuns() {
    Graphs.forEachOpen(
        200,
        (instance, graph) -> {
          double[] ballSums = new double[graph.rowCount() + 1];
          graph.sumOverBalls(IntStream.range(0, 99).asDoubleStream().toArray(), ballSums);
          double[] expected = new double[graph.columnCount()];
          for (int row = 0; row < graph.rowCount(); row++) {
            int at = row;
            int[] ball =
                IntStream.range(0, graph.columnCount())
                    .filter(column -> graph.counts(new int[] {column})[at] == 1)
                    .toArray();
            assertThat(graph.index().ball(row)).containsExactlyInAnyOrder(ball);
            assertThat(graph.ballSize(row)).isEqualTo(ball.length);
            assertThat(ballSums[row]).isEqualTo(Arrays.stream(ball).sum());
            Arrays.stream(ball).forEach(column -> expected[column] += at);
          }
          double[] columnSums = new double[graph.columnCount()];
          graph.sumOverColumns(
              IntStream.rangeClosed(0, graph.rowCount()).asDoubleStream().toArray(), columnSums);
          assertThat(columnSums).isEqualTo(expected);
        });
  }

  @Test
  void graphsOfMixedRulesHaveAPlanExactlyWhenTheQuestionHasAlsoOnceReduced() {
    MixedGraphs.forEach(
        600,
        (graph, hasPlan) -> {
          CoverGraph reduced = Dominance.reduce(graph, Effort.unlimited());
          assertThat(!Graphs.solutions(graph).isEmpty()).isEqualTo(hasPlan);
          assertThat(!Graphs.solutions(reduced).isEmpty()).isEqualTo(hasPlan);
          assertThat(Graphs.solutions(reduced))
              .allMatch(open -> graph.accepts(graph.columns(reduced.plan(open))));
        });
  }

  /** Any 65 keys of 64 bits have a subset whose XOR is 0. Its two halves are different balls. */
  @Test
  void ballsWhoseHashesCollideStayApart() {
    long[] pivots = new long[Long.SIZE];
    BitSet[] madeOf = new BitSet[Long.SIZE];
    BitSet subset;
    for (int column = 0; ; column++) {
      long key = EqualBalls.key(column);
      subset = only(column);
      while (key != 0 && pivots[Long.numberOfTrailingZeros(key)] != 0) {
        int bit = Long.numberOfTrailingZeros(key);
        key ^= pivots[bit];
        subset.xor(madeOf[bit]);
      }
      if (key == 0) {
        break;
      }
      pivots[Long.numberOfTrailingZeros(key)] = key;
      madeOf[Long.numberOfTrailingZeros(key)] = subset;
    }
    int[] members = subset.stream().toArray();
    int[][] runs = new int[subset.length()][0];
    for (int at = 0; at < members.length; at++) {
      runs[members[at]] = at < members.length / 2 ? new int[] {0, 1, 2, 3} : new int[] {1, 2};
    }
    assertThat(Arrays.stream(members).mapToLong(EqualBalls::key).reduce(0, (a, b) -> a ^ b))
        .isZero();
    assertThat(EqualBalls.firstAlike(runs, new boolean[] {true, true, true}))
        .containsExactly(0, 1, 0);
  }

  @Test
  void dominanceNeverChangesTheAnswer() {
    AtomicInteger smaller = new AtomicInteger();
    Graphs.forEachOpen(
        600,
        (instance, graph) -> {
          BitSet rows = new BitSet();
          if (graph.needsEveryRow()) {
            Dominance.compareNeighbours(graph, rows);
          }
          CoverGraph byAll = Dominance.reduce(graph, Effort.unlimited());
          smaller.addAndGet(byAll.columnCount() < graph.columnCount() && !rows.isEmpty() ? 1 : 0);
          for (CoverGraph reduced : List.of(byAll, graph.without(new BitSet(), rows))) {
            List<int[]> solutions = Graphs.solutions(reduced);
            assertThat(!solutions.isEmpty()).isEqualTo(instance.hasPlan(graph.radius()));
            assertThat(solutions).allMatch(s -> instance.meets(reduced.plan(s), graph.radius()));
          }
        });
    assertThat(smaller).hasValueGreaterThan(20);
  }
}
