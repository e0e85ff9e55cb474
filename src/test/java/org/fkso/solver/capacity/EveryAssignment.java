package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.TableCosts;

/** The rules of a question in the plainest way, and its optimum by trying every plan. */
final class EveryAssignment {
  private final Question question;
  private final TableCosts costs;
  private final int clients;
  private final int sites;
  private double best = Double.POSITIVE_INFINITY;

  EveryAssignment(Question question) {
    this.question = question;
    costs = (TableCosts) question.costs();
    clients = costs.clientCount();
    sites = costs.siteCount();
  }

  /** The lowest level, with served weight counted as negative; infinite without a plan. */
  double best() {
    for (int open = 0; open < 1 << sites; open++) {
      if (question.allows(members(open))) {
        assign(open, new int[clients], 0, new long[sites]);
      }
    }
    return best;
  }

  private int[] members(int set) {
    return IntStream.range(0, sites).filter(site -> (set >> site & 1) == 1).toArray();
  }

  private void assign(int open, int[] chosen, int client, long[] loads) {
    if (client == clients) {
      best = Math.min(best, level(open, chosen));
      return;
    }
    for (int set = open; set >= 0; set = set == 0 ? -1 : (set - 1) & open) {
      if (mayChoose(client, set)) {
        long[] more = loads.clone();
        boolean fits = true;
        for (int site : members(set)) {
          more[site] += question.capacities().orElseThrow().load(client);
          fits &= more[site] <= question.capacities().orElseThrow().limit(site);
        }
        chosen[client] = set;
        if (fits) {
          assign(open, chosen, client + 1, more);
        }
      }
    }
  }

  private boolean mayChoose(int client, int set) {
    int need = question.main().need(client);
    boolean travel = question.goal() instanceof Goal.LeastTravel;
    if (set == 0) {
      return !travel || countWithin(client, (1 << sites) - 1, Double.MAX_VALUE) < need;
    }
    double radius = travel ? Double.MAX_VALUE : question.main().radius(client, Double.MAX_VALUE);
    return Integer.bitCount(set) == need && countWithin(client, set, radius) == need;
  }

  private int countWithin(int client, int set, double radius) {
    int count = 0;
    for (int site = 0; site < sites; site++) {
      count += (set >> site & 1) == 1 && costs.cost(client, site) <= radius ? 1 : 0;
    }
    return count;
  }

  /** The level of a plan whose sets of sites are bits; infinite if it breaks a rule. */
  double level(int open, int[] chosen) {
    double[] reach = new double[clients];
    double travel = 0;
    for (int client = 0; client < clients; client++) {
      if (!mayChoose(client, chosen[client]) || (chosen[client] & ~open) != 0) {
        return Double.POSITIVE_INFINITY;
      }
      reach[client] = chosen[client] == 0 ? Double.POSITIVE_INFINITY : 0;
      for (int rest = chosen[client]; rest != 0; rest &= rest - 1) {
        double cost = costs.cost(client, Integer.numberOfTrailingZeros(rest));
        reach[client] = Math.max(reach[client], cost);
        travel +=
            question.goal() instanceof Goal.LeastTravel
                ? question.weights().value(client) * cost
                : 0;
      }
    }
    double level = goal(open, reach, travel);
    return level < best && keepsTheRules(open, chosen, reach) ? level : Double.POSITIVE_INFINITY;
  }

  private double goal(int open, double[] reach, double travel) {
    if (question.goal() instanceof Goal.LeastPrice goal) {
      return (double) Arrays.stream(members(open)).mapToLong(goal.prices()::floor).sum();
    }
    if (question.goal() instanceof Goal.MostWeight goal) {
      IntStream served =
          Arrays.stream(goal.among().clients()).filter(served(question.main(), open, reach));
      return (double) -served.mapToLong(question.weights()::ceiling).sum();
    }
    double radius = 0;
    for (Target target : question.targets()) {
      radius = target.rows().hasFreeRadius() ? Math.max(radius, target.radius(reach)) : radius;
    }
    return radius + travel;
  }

  private boolean keepsTheRules(int open, int[] chosen, double[] reach) {
    for (int site : members(open)) {
      int[] own = IntStream.range(0, clients).filter(v -> (chosen[v] >> site & 1) == 1).toArray();
      if (!question.capacities().orElseThrow().holds(site, own)) {
        return false;
      }
    }
    return question.allows(members(open))
        && question.targets().stream()
            .allMatch(target -> target.isMet(served(target.rows(), open, reach)));
  }

  private IntPredicate served(Rows rows, int open, double[] reach) {
    return client ->
        rows == question.main()
            ? reach[client] <= rows.radius(client, Double.MAX_VALUE)
            : countWithin(client, open, rows.radius(client, 0)) >= rows.need(client);
  }
}
