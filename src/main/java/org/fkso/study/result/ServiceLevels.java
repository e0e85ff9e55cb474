package org.fkso.study.result;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import org.fkso.ServiceLevel;
import org.fkso.model.Amounts;

/** Sums up how a network serves some clients. */
final class ServiceLevels {
  /** A weighted mean and a maximum. Where nothing has weight, each cost counts once. */
  private static final class CostTally {
    private double weighted;
    private double weight;
    private final DoubleSummaryStatistics plain = new DoubleSummaryStatistics();

    void add(double cost, double itsWeight) {
      if (Double.isFinite(cost)) {
        weighted += itsWeight * cost;
        weight += itsWeight;
        plain.accept(cost);
      }
    }

    OptionalDouble mean() {
      return plain.getCount() == 0
          ? OptionalDouble.empty()
          : Proof.finite(weight > 0 ? weighted / weight : plain.getAverage());
    }

    OptionalDouble largest() {
      return Proof.finite(plain.getMax());
    }
  }

  private ServiceLevels() {}

  static ServiceLevel of(Service service, Amounts weights, int[] clients) {
    CostTally reach = new CostTally();
    CostTally first = new CostTally();
    CostTally trips = new CostTally();
    int[] lacking = new int[Lack.values().length];
    for (int client : clients) {
      double weight = weights.value(client);
      reach.add(service.reach(client), weight);
      first.add(service.cost(client, 0), weight);
      for (int rank = 0; service.hasNeed(client) && rank < service.count(client); rank++) {
        trips.add(service.cost(client, rank), weight);
      }
      Lack lack = service.lack(client);
      if (lack != null) {
        lacking[lack == Lack.SITE ? 0 : lack == Lack.BACKUP ? 1 : 2]++;
      }
    }
    return new ServiceLevel(
        clients.length,
        clients.length - Arrays.stream(lacking).sum(),
        weights.sum(Arrays.stream(clients)).doubleValue(),
        weights.sum(Arrays.stream(clients).filter(service::serves)).doubleValue(),
        lacking[0],
        lacking[1],
        lacking[2],
        reach.mean(),
        reach.largest(),
        first.mean(),
        first.largest(),
        trips.weighted,
        trips.mean());
  }
}
