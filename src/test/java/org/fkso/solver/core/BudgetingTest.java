package org.fkso.solver.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fkso.solver.core.Budgeting.Outlay;
import org.junit.jupiter.api.Test;

class BudgetingTest {
  @Test
  void equalsEnumeration() {
    Random random = new Random(3);
    for (int round = 0; round < 500; round++) {
      List<List<Outlay>> parts =
          Stream.generate(
                  () ->
                      Stream.generate(() -> new Outlay(random.nextInt(5), random.nextInt(20)))
                          .limit(random.nextInt(4))
                          .toList())
              .limit(random.nextInt(6))
              .toList();
      int budget = random.nextInt(10);
      Budgeting budgeting = new Budgeting(parts, budget);
      int cost = 0;
      double gain = 0;
      for (int part = 0; part < parts.size(); part++) {
        if (budgeting.chosen(part) >= 0) {
          cost += parts.get(part).get(budgeting.chosen(part)).cost();
          gain += parts.get(part).get(budgeting.chosen(part)).gain();
        }
      }
      assertThat(cost).isLessThanOrEqualTo(budget);
      assertThat(budgeting.gain()).isEqualTo(gain).isEqualTo(enumerate(parts, budget));
    }
  }

  private static double enumerate(List<List<Outlay>> parts, int budget) {
    if (parts.isEmpty()) {
      return 0;
    }
    List<List<Outlay>> rest = parts.subList(1, parts.size());
    double best = enumerate(rest, budget);
    for (Outlay option : parts.get(0)) {
      if (option.cost() <= budget) {
        best = Math.max(best, option.gain() + enumerate(rest, budget - option.cost()));
      }
    }
    return best;
  }
}
