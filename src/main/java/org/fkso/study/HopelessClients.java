package org.fkso.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.model.Amounts;
import org.fkso.model.Answer;
import org.fkso.model.Nearest;
import org.fkso.model.Question;
import org.fkso.model.Target;
import org.fkso.study.input.Study;
import org.fkso.text.Words;

/**
 * Tells why there is no plan for one target and one number of sites: which clients cannot be
 * served, and what target they leave.
 */
final class HopelessClients {
  private static final int IDS_LISTED = 10;

  private final Study study;
  private final Question question;
  private final Target target;
  private final Probe probe;
  private final BitSet hopeless = new BitSet();
  private final List<String> sentences = new ArrayList<>();

  HopelessClients(Study study, Question question, Probe probe) {
    this.study = study;
    this.question = question;
    this.target = question.targets().get(0);
    this.probe = probe;
  }

  /** The given sites cannot meet the target at any radius. */
  String ofNetwork() {
    int[] open = question.fixedSites();
    sentences.add("The open sites cannot serve " + target() + " at any radius.");
    blameNeeds(open.length, "the " + Words.count(open.length, "open site"));
    blameCosts(open, "open sites");
    adviseOnTarget("open more sites, or give --radius to see who is served within it");
    return String.join(" ", sentences);
  }

  /** The solver gave no plan. Empty when it is not proven that there is none. */
  Optional<String> ofSearch(OptionalInt k, boolean proven) {
    int sites = study.sites.size();
    if (k.orElse(sites) < sites) {
      blameNeeds(k.getAsInt(), "--k " + k.getAsInt() + " allows");
    } else {
      blameNeeds(
          sites,
          "the " + Words.count(sites, "site") + " that there " + (sites == 1 ? "is" : "are"));
    }
    boolean needsAtFault = !hopeless.isEmpty();
    blameCosts(IntStream.range(0, sites).toArray(), "sites");
    boolean explained = !target.isMet(client -> !hopeless.get(client));
    if (!proven && !explained) {
      return Optional.empty();
    }
    sentences.add(0, "No plan can serve " + target() + ".");
    if (explained) {
      String other =
          !question.main().hasFreeRadius()
              ? "give a larger --radius"
              : "add sites that they can reach";
      String more = k.orElse(sites) < sites ? "give a larger --k" : "add sites, or lower --need";
      adviseOnTarget(needsAtFault ? more : other);
    } else if (k.isPresent()) {
      adviseOnCount(k.getAsInt());
    }
    return Optional.of(String.join(" ", sentences));
  }

  private String target() {
    return target.servesEveryone()
        ? "every client"
        : "a weight of " + Words.plain(target.leastWeight());
  }

  private void blameNeeds(int most, String limit) {
    blame(client -> study.needs[client] > most, "the need is more than " + limit);
  }

  private void blameCosts(int[] sites, String noun) {
    int[] counts = study.needs.clone();
    hopeless.stream().forEach(client -> counts[client] = 1);
    Nearest nearest = study.costs.nearest(sites, counts);
    blame(client -> nearest.count(client) == 0, "none of the " + noun + " can be reached");
    blame(
        client -> nearest.count(client) < study.needs[client],
        "fewer " + noun + " can be reached than are needed");
    if (!question.main().hasFreeRadius()) {
      blame(
          client -> !question.main().isServed(client, nearest, 0),
          "fewer sites than are needed lie within --radius " + study.options.text(Option.RADIUS));
      double smallest = target.radius(nearest.reach(study.needs));
      if (Double.isFinite(smallest)) {
        sentences.add(
            "With every site open, the radius is %s."
                .formatted(Words.distanceUp(smallest, study.unit)));
      }
    }
  }

  private void blame(IntPredicate fault, String why) {
    int[] clients =
        study.allClients().filter(client -> !hopeless.get(client) && fault.test(client)).toArray();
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

  private BigDecimal weightLeft() {
    return study.weights.sum(study.allClients().filter(client -> !hopeless.get(client)));
  }

  private void adviseOnTarget(String alternative) {
    sentences.add(
        weightLeft().signum() > 0
            ? "The most that they leave possible is %s. Give that, or %s."
                .formatted(serve(weightLeft()), alternative)
            : "That leaves no weight to serve: " + alternative + ".");
  }

  /** The option that asks for this weight, and not for every client. */
  private String serve(BigDecimal most) {
    BigDecimal total = study.weights.total();
    if (most.compareTo(total) == 0) {
      return "--serve 99.99%, since 100% includes the clients of weight 0";
    }
    String weight = Words.plain(most);
    String share = Words.percentDown(Math.min(0.9999, most.doubleValue() / total.doubleValue()));
    return share.equals("0%")
        ? "--serve " + weight
        : "--serve %s (a weight of %s out of %s)".formatted(share, weight, Words.plain(total));
  }

  /** Each client could be served, but they lie in more separate parts than k sites can reach. */
  private void adviseOnCount(int k) {
    sentences.add(
        "No choice of %s reaches enough clients at once.".formatted(Words.count(k, "site")));
    Answer most = probe.mostOf(question.withTargets(List.of()), target);
    if (most.status() == Answer.Status.PLAN && most.value() > 0) {
      Nearest best = study.costs.nearest(most.openSites(), study.needs);
      int[] left =
          study.allClients().filter(client -> best.count(client) < study.needs[client]).toArray();
      sentences.add(
          "The best one found leaves out %s of %s (%s), which allows %s."
              .formatted(
                  Words.count(left.length, "client"),
                  study.clients.source().name(),
                  ids(left),
                  serve(study.weights.fromUnits(new BigDecimal(most.value())))));
    }
    Answer fewest =
        probe.cheapest(question.withBudgets(List.of()), Amounts.ones(study.sites.size()));
    sentences.add(
        fewest.status() == Answer.Status.PLAN
            ? "To keep the target, give --k " + fewest.open().size() + "."
            : "To keep the target, give a larger --k.");
  }
}
