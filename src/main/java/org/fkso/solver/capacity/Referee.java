package org.fkso.solver.capacity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.model.Goal;
import org.fkso.model.Nearest;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Objective;

/** Checks a plan against every rule of the question, client by client, and gives its level. */
final class Referee implements Objective<Allocation> {
  /** Travel is stated to no more digits than its sum can be trusted for. */
  private static final MathContext TRAVEL_DIGITS = new MathContext(12);

  private final LoadRules rules;
  private final Question question;
  private final int clientCount;
  private final double ceiling;

  Referee(LoadRules rules) {
    this.rules = rules;
    question = rules.question;
    clientCount = question.costs().clientCount();
    ceiling =
        rules.isForRadius()
            ? Math.max(0, question.costs().atMost(Double.MAX_VALUE))
            : Double.MAX_VALUE;
  }

  /** A level that no plan is below, whatever the rules. */
  double floor() {
    return question.goal() instanceof Goal.MostWeight goal ? -weight(goal, client -> true) : 0;
  }

  @Override
  public double ceiling() {
    return ceiling;
  }

  @Override
  public double above(double level, Effort effort) {
    return rules.isForRadius() ? question.costs().above(level) : Math.nextUp(level);
  }

  @Override
  public double value(double level) {
    if (rules.isForTravel() && Double.isFinite(level)) {
      return new BigDecimal(level).round(TRAVEL_DIGITS).doubleValue();
    }
    return question.goal() instanceof Goal.MostWeight ? 0 - level : level;
  }

  @Override
  public double level(Allocation plan, Effort effort) {
    if (plan == Allocation.NONE || !question.allows(plan.open())) {
      return Double.POSITIVE_INFINITY;
    }
    effort.spend(2000 + 150L * clientCount);
    if (!isWhole(plan) || !keepsCapacities(plan)) {
      return Double.POSITIVE_INFINITY;
    }
    Map<Rows, Nearest> known = new HashMap<>(Map.of(question.main(), plan.assignment()));
    double[] reach = plan.assignment().reach(question.main().needs());
    double radius = 0;
    for (Target target : question.targets()) {
      if (target.rows().hasFreeRadius()) {
        radius = Math.max(radius, target.radius(reach));
      } else if (!target.isMet(served(target.rows(), plan, known, effort))) {
        return Double.POSITIVE_INFINITY;
      }
    }
    if (question.goal() instanceof Goal.MostWeight goal) {
      return 0 - weight(goal, served(goal.among().rows(), plan, known, effort));
    }
    if (rules.isForPrice()) {
      return (double) Arrays.stream(plan.open()).mapToLong(site -> rules.prices[site]).sum();
    }
    return rules.isForRadius() ? radius : travel(plan.assignment());
  }

  private IntPredicate served(Rows rows, Allocation plan, Map<Rows, Nearest> known, Effort effort) {
    if (!known.containsKey(rows)) {
      known.put(rows, question.costs().nearest(plan.open(), rows.needs()));
      effort.spend(500L * clientCount);
    }
    Nearest nearest = known.get(rows);
    return client -> rows.isServed(client, nearest, 0);
  }

  private double weight(Goal.MostWeight goal, IntPredicate served) {
    IntStream clients = Arrays.stream(goal.among().clients()).filter(served);
    return (double) clients.mapToLong(question.weights()::ceiling).sum();
  }

  private double travel(Nearest assignment) {
    return IntStream.range(0, clientCount)
        .mapToDouble(
            client -> {
              double sum = 0;
              for (int rank = 0; rank < assignment.count(client); rank++) {
                sum += rules.travelWeights[client] * assignment.cost(client, rank);
              }
              return sum;
            })
        .sum();
  }

  /** Whether each client has as many distinct open sites as it needs, or may have none. */
  private boolean isWhole(Allocation plan) {
    Nearest assignment = plan.assignment();
    int[] lastClient = new int[rules.siteCount];
    Arrays.fill(lastClient, Integer.MAX_VALUE);
    Arrays.stream(plan.open()).forEach(site -> lastClient[site] = -1);
    for (int client = 0; client < clientCount; client++) {
      int count = assignment.count(client);
      if (count != question.main().need(client) && (count > 0 || rules.mustBeAssigned(client))) {
        return false;
      }
      for (int rank = 0; rank < count; rank++) {
        if (lastClient[assignment.site(client, rank)] >= client) {
          return false;
        }
        lastClient[assignment.site(client, rank)] = client;
      }
    }
    return true;
  }

  private boolean keepsCapacities(Allocation plan) {
    IntStream.Builder[] clients = new IntStream.Builder[rules.siteCount];
    Arrays.stream(plan.open()).forEach(site -> clients[site] = IntStream.builder());
    for (int client = 0; client < clientCount; client++) {
      for (int rank = 0; rank < plan.assignment().count(client); rank++) {
        clients[plan.assignment().site(client, rank)].add(client);
      }
    }
    return Arrays.stream(plan.open())
        .allMatch(site -> rules.capacities.holds(site, clients[site].build().toArray()));
  }
}
