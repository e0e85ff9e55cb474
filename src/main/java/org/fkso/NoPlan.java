package org.fkso;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.FksoException.Reason;
import org.fkso.model.Answer;
import org.fkso.model.Demand;
import org.fkso.model.Nearest;
import org.fkso.model.Settings;
import org.fkso.solver.Solver;

/** Tells why there is no plan: which clients cannot be served, and what target they leave. */
final class NoPlan {
  private static final int IDS_LISTED = 10;

  /** The advice is worth a short search, not a second full run. */
  private static final long SECONDS_FOR_ADVICE = 5;

  private final Run run;
  private final Study study;
  private final Demand demand;
  private final BitSet hopeless = new BitSet();
  private final List<String> sentences = new ArrayList<>();

  NoPlan(Run run, Study study) {
    this.run = run;
    this.study = study;
    this.demand = study.demand();
  }

  /** The given sites cannot meet the target at any radius. */
  FksoException ofNetwork(int[] open) {
    sentences.add("The open sites cannot serve " + target() + " at any radius.");
    blameNeeds(open.length, "the " + Words.count(open.length, "open site"));
    blameCosts(open, "open sites", OptionalDouble.empty());
    adviseOnTarget("open more sites, or give --radius to see who is served within it");
    return failure(Reason.NO_PLAN);
  }

  /** The solver gave no plan. */
  FksoException ofSearch(OptionalInt k, OptionalDouble radius, boolean proven) {
    int sites = study.sites.size();
    if (k.orElse(sites) < sites) {
      blameNeeds(k.getAsInt(), "--k " + k.getAsInt() + " allows");
    } else {
      blameNeeds(
          sites,
          "the " + Words.count(sites, "site") + " that there " + (sites == 1 ? "is" : "are"));
    }
    boolean needsAtFault = !hopeless.isEmpty();
    blameCosts(IntStream.range(0, sites).toArray(), "sites", radius);
    boolean explained =
        demand.servesEveryone() ? !hopeless.isEmpty() : unitsLeft() < demand.targetUnits();
    if (!proven && !explained) {
      return new FksoException(
          Reason.NOT_FOUND,
          "No plan that serves %s was found, and none was ruled out. Give more time with"
                  .formatted(target())
              + " --time-limit, a larger --k, or a smaller --serve.");
    }
    sentences.add(0, "No plan can serve " + target() + ".");
    if (explained) {
      String other =
          radius.isPresent() ? "give a larger --radius" : "add sites that they can reach";
      String more = k.orElse(sites) < sites ? "give a larger --k" : "add sites, or lower --need";
      adviseOnTarget(needsAtFault ? more : other);
    } else if (k.isPresent()) {
      adviseOnCount(k.getAsInt());
    }
    return failure(Reason.NO_PLAN);
  }

  private String target() {
    return demand.servesEveryone()
        ? "every client"
        : "a weight of " + Words.plain(demand.weight(demand.targetUnits()));
  }

  private void blameNeeds(int most, String limit) {
    blame(client -> demand.need(client) > most, "the need is more than " + limit);
  }

  private void blameCosts(int[] sites, String noun, OptionalDouble radius) {
    int[] counts = demand.needs();
    hopeless.stream().forEach(client -> counts[client] = 1);
    Nearest nearest = study.costs().nearest(sites, counts);
    blame(client -> nearest.count(client) == 0, "none of the " + noun + " can be reached");
    blame(
        client -> nearest.count(client) < demand.need(client),
        "fewer " + noun + " can be reached than are needed");
    if (radius.isPresent()) {
      blame(
          client -> nearest.cost(client, demand.need(client) - 1) > radius.getAsDouble(),
          "fewer sites than are needed lie within --radius " + run.options.text(Option.RADIUS));
      double smallest = demand.radius(nearest.reach(demand.needs()));
      if (Double.isFinite(smallest)) {
        sentences.add(
            "With every site open, the radius is %s."
                .formatted(Words.distanceUp(smallest, study.unit)));
      }
    }
  }

  private void blame(IntPredicate fault, String why) {
    int[] clients =
        IntStream.range(0, demand.clientCount())
            .filter(client -> !hopeless.get(client) && fault.test(client))
            .toArray();
    Arrays.stream(clients).forEach(hopeless::set);
    if (clients.length > 0) {
      sentences.add(
          "For %s of %s, %s: %s."
              .formatted(
                  Words.count(clients.length, "client"),
                  study.clients.source().name(),
                  why,
                  ids(clients)));
    }
  }

  private String ids(int[] clients) {
    return Words.list(
        Arrays.stream(clients).mapToObj(study.clients.ids()::get).toList(), IDS_LISTED);
  }

  private double unitsLeft() {
    return demand.totalUnits() - hopeless.stream().mapToDouble(demand::units).sum();
  }

  private void adviseOnTarget(String alternative) {
    sentences.add(
        unitsLeft() > 0
            ? "The most that they leave possible is %s. Give that, or %s."
                .formatted(serve(unitsLeft()), alternative)
            : "That leaves no weight to serve: " + alternative + ".");
  }

  /** The option that asks for this weight, and not for every client. */
  private String serve(double units) {
    if (units == demand.totalUnits()) {
      return "--serve 99.99%, since 100% includes the clients of weight 0";
    }
    String weight = Words.plain(demand.weight(units));
    String share = Words.percentDown(Math.min(0.9999, units / demand.totalUnits()));
    return share.equals("0%")
        ? "--serve " + weight
        : "--serve %s (a weight of %s out of %s)"
            .formatted(share, weight, Words.plain(demand.totalWeight()));
  }

  /** Each client could be served, but they lie in more separate parts than k sites can reach. */
  private void adviseOnCount(int k) {
    sentences.add(
        "No choice of %s reaches enough clients at once.".formatted(Words.count(k, "site")));
    Solver solver = new Solver(study.problem, run.workers);
    Answer most = solver.mostWeight(Double.MAX_VALUE, k, briefly(), run.silent());
    if (most.status() == Answer.Status.PLAN && most.value() > 0) {
      Service best =
          new Service(study.problem, most.openSites(), OptionalDouble.of(Double.MAX_VALUE));
      int[] left = best.clients().filter(client -> !best.serves(client)).toArray();
      sentences.add(
          "The best one found leaves out %s of %s (%s), which allows %s."
              .formatted(
                  Words.count(left.length, "client"),
                  study.clients.source().name(),
                  ids(left),
                  serve(most.value())));
    }
    Answer fewest = solver.fewestSites(Double.MAX_VALUE, briefly(), run.silent());
    sentences.add(
        fewest.status() == Answer.Status.PLAN
            ? "To keep the target, give --k " + fewest.open().size() + "."
            : "To keep the target, give a larger --k.");
  }

  private static Settings briefly() {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_FOR_ADVICE);
    return new Settings(false, 0, OptionalLong.of(deadline), 1);
  }

  private FksoException failure(Reason reason) {
    return new FksoException(reason, String.join(" ", sentences));
  }
}
