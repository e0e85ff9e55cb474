package org.fkso.solver.cover;

import java.math.BigDecimal;
import java.util.Arrays;
import org.fkso.model.Answer;
import org.fkso.model.Budget;
import org.fkso.model.Demand;
import org.fkso.model.Engine;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Problem;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Target;
import org.fkso.model.Workers;

/** Answers the questions for the smallest radius, the least price and the most weight. */
public final class CoverEngine implements Engine {
  private final Workers workers;

  public CoverEngine(Workers workers) {
    this.workers = workers;
  }

  @Override
  public Answer solve(Question question, int[] start, Settings settings, Monitor monitor) {
    boolean forWeight = question.goal() instanceof Goal.MostWeight;
    Target target =
        question.goal() instanceof Goal.MostWeight most ? most.among() : question.targets().get(0);
    if (question.targets().size() > (forWeight ? 0 : 1)
        || target.clients().length < question.weights().size()
        || !question.budgets().stream().allMatch(Budget::isCount)) {
      throw new UnsupportedOperationException(
          "only one target on all clients and a count of sites");
    }
    double[] units = new double[question.weights().size()];
    Arrays.setAll(units, client -> (double) question.weights().ceiling(client));
    Demand demand = Demand.of(target.rows().needs(), units);
    if (!forWeight && !target.servesEveryone()) {
      demand =
          demand.serving(BigDecimal.valueOf(target.leastUnits()).subtract(new BigDecimal("0.5")));
    }
    CoverSolver solver =
        new CoverSolver(new Problem(question.costs(), demand, question.fixedSites()), workers);
    int k =
        (int)
            question.budgets().stream()
                .mapToLong(Budget::limit)
                .min()
                .orElse(question.costs().siteCount());
    if (question.goal() instanceof Goal.SmallestRadius) {
      return solver.smallestRadius(k, start, settings, monitor);
    }
    double radius = target.rows().largestRadius(0);
    return forWeight
        ? solver.mostWeight(radius, k, settings, monitor)
        : solver.fewestSites(radius, settings, monitor);
  }
}
