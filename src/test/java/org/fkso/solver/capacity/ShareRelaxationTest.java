package org.fkso.solver.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Capacities;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.TableCosts;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.graph.ReachGraphs;
import org.fkso.solver.capacity.share.ShareRelaxation;
import org.fkso.solver.core.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShareRelaxationTest {
  private static ShareRelaxation solved(Question question, double radius) {
    Effort effort = Effort.unlimited();
    ShareRelaxation relaxation =
        new ShareRelaxation(ReachGraphs.ofGroups(new LoadRules(question), radius, effort), null);
    for (int round = 0; round < 20; round++) {
      relaxation.advance(effort);
    }
    return relaxation;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void neverRulesOutTheOptimumOfBruteForceAndOftenMeetsIt(boolean crowded) {
    int plans = 0;
    int met = 0;
    for (int seed = 0; seed < 600; seed++) {
      Question question =
          crowded ? RandomQuestion.crowded(seed, 6, 4) : RandomQuestion.of(seed, 6, 4);
      if (question.goal() instanceof Goal.LeastTravel) {
        continue;
      }
      double best = new EveryAssignment(question).best();
      if (Double.isInfinite(best)) {
        continue;
      }
      plans++;
      if (question.goal() instanceof Goal.SmallestRadius) {
        assertThat(solved(question, best).refutes()).as("seed %d", seed).isFalse();
        met += best == 0 || solved(question, Math.nextDown(best)).refutes() ? 1 : 0;
      } else {
        double bound = solved(question, 0).bound();
        assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(best);
        met += bound == best ? 1 : 0;
      }
    }
    assertThat(plans).isGreaterThan(200);
    assertThat(met).isGreaterThan(plans / 2);
  }

  @Test
  void aPlanMayServeOnlySomeClientsOfARow() {
    Amounts weights = Amounts.of(new double[] {8, 7, 6});
    Rows rows = Rows.within(new int[] {1, 1, 1}, 5);
    Question question =
        new Question(
            new TableCosts(new double[3][2], false),
            weights,
            rows,
            List.of(),
            List.of(),
            List.of(0, 1),
            Optional.of(new Capacities(weights, new double[] {10, 10})),
            new Goal.MostWeight(Target.everyone(rows, new int[] {0, 1, 2}, weights)));

    // The three form one row of 21. The best plan serves 15 of that, and split loads would serve
    // 20.
    assertThat(solved(question, 0).bound()).isEqualTo(-20);
  }

  /** Half of the clients and sites are in a town, and the others in a village far from it. */
  private static Question townAndVillage(int[] needs, double capacity, String share) {
    double[][] table = new double[needs.length][20];
    double[] people = new double[needs.length];
    for (int client = 0; client < needs.length; client++) {
      boolean inTown = client < needs.length / 2;
      people[client] = inTown ? 10 : 1;
      Arrays.setAll(table[client], site -> site < 10 == inTown ? 1 : 100);
    }
    Amounts weights = Amounts.of(people);
    Rows rows = Rows.within(needs, 5);
    double[] capacities = new double[20];
    Arrays.fill(capacities, capacity);
    Target all = Target.everyone(rows, IntStream.range(0, needs.length).toArray(), weights);
    return new Question(
        new TableCosts(table, false),
        weights,
        rows,
        List.of(all.servingShare(new BigDecimal(share))),
        List.of(),
        List.of(),
        Optional.of(new Capacities(weights, capacities)),
        new Goal.LeastPrice(Amounts.ones(20)));
  }

  @Test
  void roomInTheVillageIsOfNoUseToTheTown() {
    int[] needs = new int[200];
    Arrays.fill(needs, 1);

    // All 1,100 people would fit into 5 sites, but the town's 1,000 alone need more than 4.
    assertThat(solved(townAndVillage(needs, 220, "1"), 0).bound()).isEqualTo(6);
    assertThat(solved(townAndVillage(needs, 99, "1"), 0).refutes()).isTrue();
  }

  @Test
  void oneSiteEarnsNoPartOfThoseWhoNeedThree() {
    int[] needs = IntStream.range(0, 200).map(client -> client % 2 == 0 ? 1 : 3).toArray();

    // Of the 792 people, two sites would seem to serve 833: 500, and two thirds of 500 more.
    assertThat(solved(townAndVillage(needs, 1e6, "0.72"), 0).bound()).isEqualTo(3);
  }
}
