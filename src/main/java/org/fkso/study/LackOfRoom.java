package org.fkso.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.fkso.model.Capacities;
import org.fkso.model.Question;
import org.fkso.model.Target;
import org.fkso.study.input.Study;
import org.fkso.text.Words;

/** The two plain reasons for which capacities allow no plan. Each is a proof by itself. */
final class LackOfRoom {
  private static final int IDS_LISTED = 10;

  private LackOfRoom() {}

  /**
   * Names a client that fits nowhere, or else the total load against the total capacity.
   *
   * @param sites those that may be open
   * @param everyoneLoads whether outliers are assigned too, as in a median
   */
  static Optional<String> explain(
      Study study, Question question, int[] sites, OptionalInt k, boolean everyoneLoads) {
    if (question.capacities().isEmpty()) {
      return Optional.empty();
    }
    Capacities capacities = question.capacities().get();
    List<Target> loading =
        question.targets().stream().filter(target -> target.rows() == question.main()).toList();
    // A median's first target is its own rule, which holds everyone who is assigned.
    List<Target> targets = everyoneLoads ? question.targets().subList(0, 1) : loading;
    return misfits(study, capacities, targets, sites)
        .or(() -> total(study, capacities, targets, sites, k));
  }

  private static Optional<String> misfits(
      Study study, Capacities capacities, List<Target> targets, int[] sites) {
    long[] rising = Arrays.stream(sites).mapToLong(capacities::limit).sorted().toArray();
    IntPredicate fits =
        c ->
            study.needs[c] > rising.length
                || capacities.load(c) <= rising[rising.length - study.needs[c]];
    for (Target target : targets) {
      if (!target.isMet(fits)) {
        int[] large = Arrays.stream(target.clients()).filter(fits.negate()).toArray();
        return Optional.of(
            ("No plan exists: for %s of %s, too few sites are large enough, and a load is never split: %s. The first has a load of %s."
                    + " Raise --capacity, split the client into several, or leave it out with a smaller --serve.")
                .formatted(
                    Words.count(large.length, "client"),
                    study.clients.source().name(),
                    Words.list(
                        Arrays.stream(large).mapToObj(study.clients.ids()::get).toList(),
                        IDS_LISTED),
                    Words.exact(capacities.loads().value(large[0]))));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> total(
      Study study, Capacities capacities, List<Target> targets, int[] sites, OptionalInt k) {
    double[] rising = Arrays.stream(sites).mapToDouble(capacities::capacity).sorted().toArray();
    int most = Math.min(rising.length, k.orElse(rising.length));
    double room = Arrays.stream(rising, rising.length - most, rising.length).sum();
    // Groups share no client, so their least loads add up; the clients of --must lie among them.
    BitSet counted = new BitSet();
    double load = 0;
    for (Target target : targets) {
      if (Arrays.stream(target.clients()).noneMatch(counted::get)) {
        Arrays.stream(target.clients()).forEach(counted::set);
        load += leastLoad(study, capacities, target);
      }
    }
    // The margin is far above the rounding of these sums.
    if (load <= room * (1 + 1e-9)) {
      return Optional.empty();
    }
    return Optional.of(
        "No plan exists: the clients to serve bring a total load of at least %s, backups included, and the total capacity of %s is %s. Raise --capacity, allow more sites, or ask for less."
            .formatted(
                Words.distanceDown(load, Words.UNKNOWN_UNIT),
                "the "
                    + (most < rising.length ? most + " largest of the " : "")
                    + Words.count(rising.length, "site"),
                Words.exact(room)));
  }

  /** Takes the clients with the least load for their weight, and a part of the last. */
  private static double leastLoad(Study study, Capacities capacities, Target target) {
    IntToDoubleFunction load = client -> study.needs[client] * capacities.loads().value(client);
    if (target.servesEveryone()) {
      return Arrays.stream(target.clients()).mapToDouble(load).sum();
    }
    double missing = target.leastWeight().doubleValue();
    double sum = 0;
    for (int client :
        Arrays.stream(target.clients())
            .filter(c -> study.weights.value(c) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> load.applyAsDouble(c) / study.weights.value(c)))
            .toList()) {
      double part = Math.max(0, Math.min(1, missing / study.weights.value(client)));
      sum += part * load.applyAsDouble(client);
      missing -= study.weights.value(client);
    }
    return sum;
  }
}
