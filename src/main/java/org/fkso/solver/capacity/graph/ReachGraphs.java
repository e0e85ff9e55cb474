package org.fkso.solver.capacity.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Rows;
import org.fkso.solver.capacity.graph.LoadRow.Choices;
import org.fkso.solver.capacity.graph.LoadRules.Duty;
import org.fkso.solver.core.Effort;

/** Builds the graphs of the covering goals, in which a pair is within the radius or absent. */
public final class ReachGraphs {
  private static final long MOST_ENTRIES = 3_000_000;

  /** A bundle stays below this share of a capacity, so that sites can still be filled well. */
  private static final int BUNDLES_PER_SITE = 40;

  /** With fewer clients, merging them saves the search nothing that matters. */
  private static final int FEWEST_TO_BUNDLE = 1000;

  /** Names a class of weight per load. */
  private record Yield(long major, long minor) {
    static final Yield ANY = new Yield(0, 0);
  }

  /** Clients that may share a row. */
  private record Likeness(Choices choices, int need, Duty duty, Yield yield) {
    LoadRow row(LoadRules rules, int[] clients, long load) {
      long weight = Arrays.stream(clients).mapToLong(rules.question.weights()::ceiling).sum();
      return new LoadRow(clients, choices, need, load, weight, duty);
    }
  }

  private ReachGraphs() {}

  /** For exact proofs: a main row for each client, with every site in its reach. */
  public static LoadGraph ofClients(LoadRules rules, double radius, Effort effort) {
    Rows main = rules.question.main();
    ReachLists lists =
        new ReachLists(
            rules.question.costs(), main, radius, rules.usable(), true, Long.MAX_VALUE, effort);
    Duty[] duties = rules.dutiesOf(main);
    List<LoadRow> rows = new ArrayList<>();
    for (int client : lists.order()) {
      long load = rules.capacities.load(client);
      long weight = rules.question.weights().ceiling(client);
      rows.add(
          new LoadRow(
              new int[] {client},
              lists.of(client),
              main.need(client),
              load,
              weight,
              duties[client]));
    }
    return withStandards(rules, rows, radius, false, rules.usable(), true, effort);
  }

  /**
   * For proofs that may serve a row in part: clients share a row if they have the same sites and
   * exactly the same load for their weight, so that a share of the one is that share of the other.
   */
  public static LoadGraph ofGroups(LoadRules rules, double radius, Effort effort) {
    Rows main = rules.question.main();
    ReachLists lists =
        new ReachLists(
            rules.question.costs(), main, radius, rules.usable(), true, MOST_ENTRIES, effort);
    List<LoadRow> rows = new ArrayList<>();
    alike(rules, main, lists, ReachGraphs::exactYield, effort)
        .forEach(
            (like, members) -> {
              int[] clients = members.build().toArray();
              long load = Arrays.stream(clients).mapToLong(rules.capacities::load).sum();
              rows.add(like.row(rules, clients, load));
            });
    return withStandards(rules, rows, radius, false, rules.usable(), true, effort);
  }

  private static Yield exactYield(long weight, long load) {
    long divisor =
        Math.max(1, BigInteger.valueOf(weight).gcd(BigInteger.valueOf(load)).longValue());
    return new Yield(weight / divisor, load / divisor);
  }

  /** There are four classes to a factor of e. */
  private static Yield roughYield(long weight, long load) {
    double ratio = weight == load ? 1 : (double) weight / (double) load;
    return new Yield(Math.round(4 * StrictMath.log(ratio)), 0);
  }

  /** For the search: clients that are alike move together, in bundles far smaller than a site. */
  public static LoadGraph ofBundles(LoadRules rules, double radius, BitSet sites, Effort effort) {
    Rows main = rules.question.main();
    ReachLists lists =
        new ReachLists(rules.question.costs(), main, radius, sites, false, MOST_ENTRIES, effort);
    boolean few = lists.order().length < FEWEST_TO_BUNDLE;
    List<LoadRow> rows = new ArrayList<>();
    alike(rules, main, lists, ReachGraphs::roughYield, effort)
        .forEach(
            (like, members) -> {
              long most = few ? -1 : typicalRoom(rules, like.choices) / BUNDLES_PER_SITE;
              bundle(rules, like, members.build().toArray(), most, rows);
            });
    return withStandards(rules, rows, radius, false, sites, false, effort);
  }

  private static long typicalRoom(LoadRules rules, Choices choices) {
    long[] rooms = new long[choices.sites.length];
    Arrays.setAll(rooms, at -> rules.room[choices.sites[at]]);
    Arrays.sort(rooms);
    return rooms.length == 0 ? Long.MAX_VALUE : rooms[rooms.length / 4];
  }

  private static void bundle(
      LoadRules rules, Likeness like, int[] clients, long most, List<LoadRow> rows) {
    Amounts loads = rules.capacities.loads();
    for (int from = 0, to = 0; from < clients.length; from = to) {
      long load = 0;
      while (to < clients.length && (to == from || load + loads.ceiling(clients[to]) <= most)) {
        load += loads.ceiling(clients[to++]);
      }
      rows.add(like.row(rules, Arrays.copyOfRange(clients, from, to), load));
    }
  }

  /** Groups the clients. The yield does not matter for those that every plan serves. */
  private static Map<Likeness, IntStream.Builder> alike(
      LoadRules rules,
      Rows rows,
      ReachLists lists,
      BiFunction<Long, Long, Yield> yields,
      Effort effort) {
    Duty[] duties = rules.dutiesOf(rows);
    Map<Likeness, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int client : lists.order()) {
      long weight = rules.question.weights().ceiling(client);
      long load = rules.capacities.load(client);
      Yield yield = duties[client].must() ? Yield.ANY : yields.apply(weight, load);
      groups
          .computeIfAbsent(
              new Likeness(lists.of(client), rows.need(client), duties[client], yield),
              like -> IntStream.builder())
          .add(client);
    }
    effort.spend(80L * duties.length + 500L * groups.size());
    return groups;
  }

  /** Completes a graph whose main rows are given. */
  static LoadGraph withStandards(
      LoadRules rules,
      List<LoadRow> rows,
      double radius,
      boolean hasCosts,
      BitSet sites,
      boolean forProof,
      Effort effort) {
    if (!hasCosts) {
      rows.removeIf(row -> !row.matters());
    }
    int mainCount = rows.size();
    for (Rows standard : rules.standards) {
      ReachLists lists =
          new ReachLists(
              rules.question.costs(), standard, 0, sites, forProof, MOST_ENTRIES, effort);
      alike(rules, standard, lists, (weight, load) -> Yield.ANY, effort)
          .forEach(
              (like, members) -> {
                LoadRow row = like.row(rules, members.build().toArray(), 0);
                if (row.matters()) {
                  rows.add(row);
                }
              });
    }
    return new LoadGraph(rules, rows, mainCount, radius, hasCosts);
  }
}
