package org.fkso.solver.capacity.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.model.Budget;
import org.fkso.model.Capacities;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;

/** A question's rules as whole numbers, in the form that every graph of it shares. */
public final class LoadRules {
  /**
   * What the rules ask of one row.
   *
   * @param must whether it is served in every plan
   * @param counts whether its weight is what the goal makes large
   * @param targets the positions, among {@link #least}, of the targets that its weight helps meet
   */
  record Duty(boolean must, boolean counts, List<Integer> targets) {
    static final Duty NONE = new Duty(false, false, List.of());
  }

  public final Question question;
  public final Capacities capacities;
  public final int siteCount;
  public final boolean[] fixed;

  /** By site, the capacity in units; never above all loads together. */
  public final long[] room;

  /** By site, what opening it adds to the goal; 0 unless the goal is the least price. */
  public final long[] prices;

  /** The budgets that some choice of sites would pass. */
  public final List<Budget> budgets;

  /** The units to serve, for each target that may leave clients out. */
  public final long[] least;

  /** By client, the weight as the user knows it. */
  public final double[] travelWeights;

  /** The rows of the standards. */
  final List<Rows> standards = new ArrayList<>();

  private final Map<Rows, Duty[]> duties = new HashMap<>();
  private final Map<Duty, Duty> distinctDuties = new HashMap<>();
  private final boolean[] mustBeAssigned;

  public LoadRules(Question question) {
    this.question = question;
    capacities = question.capacities().orElseThrow();
    siteCount = question.costs().siteCount();
    int clientCount = question.costs().clientCount();
    fixed = new boolean[siteCount];
    question.fixed().forEach(site -> fixed[site] = true);
    long total = IntStream.range(0, clientCount).mapToLong(capacities.loads()::ceiling).sum();
    room = new long[siteCount];
    Arrays.setAll(room, site -> Math.min(total, capacities.limit(site)));
    prices = new long[siteCount];
    if (question.goal() instanceof Goal.LeastPrice goal) {
      Arrays.setAll(prices, goal.prices()::floor);
    }
    budgets = question.budgets().stream().filter(this::canBind).toList();
    least = noteTargets();
    travelWeights = new double[clientCount];
    Arrays.setAll(travelWeights, question.weights()::value);
    mustBeAssigned = new boolean[clientCount];
    if (isForTravel()) {
      int[] needs = question.main().needs();
      int[] all = IntStream.range(0, siteCount).toArray();
      double[] reach = question.costs().nearest(all, needs).reach(needs);
      for (int client = 0; client < clientCount; client++) {
        mustBeAssigned[client] = Double.isFinite(reach[client]);
      }
    }
  }

  private boolean canBind(Budget budget) {
    return IntStream.range(0, siteCount).mapToLong(site -> Math.max(0, budget.price(site))).sum()
        > budget.limit();
  }

  /** The sites that are fixed, or that the budgets may allow beside the fixed ones. */
  public BitSet usable() {
    BitSet usable = new BitSet();
    usable.set(0, siteCount);
    for (Budget budget : budgets) {
      long left = budget.limit();
      for (int site = 0; site < siteCount; site++) {
        left -= fixed[site] ? budget.price(site) : Math.min(0, budget.price(site));
      }
      for (int site = 0; site < siteCount; site++) {
        if (!fixed[site] && budget.price(site) > Math.max(0, left)) {
          usable.clear(site);
        }
      }
    }
    return usable;
  }

  private long[] noteTargets() {
    dutiesOf(question.main());
    List<Long> units = new ArrayList<>();
    for (Target target : question.targets()) {
      if (target.servesEveryone()) {
        add(target, new Duty(true, false, List.of()));
      } else if (target.leastUnits() > 0) {
        add(target, new Duty(false, false, List.of(units.size())));
        units.add(target.leastUnits());
      }
    }
    if (question.goal() instanceof Goal.MostWeight goal) {
      add(goal.among(), new Duty(false, true, List.of()));
    }
    return units.stream().mapToLong(Long::longValue).toArray();
  }

  private void add(Target target, Duty more) {
    Duty[] all = dutiesOf(target.rows());
    Map<Duty, Duty> extended = new HashMap<>();
    for (int client : target.clients()) {
      all[client] = extended.computeIfAbsent(all[client], duty -> both(duty, more));
    }
  }

  private Duty both(Duty one, Duty other) {
    List<Integer> targets = Stream.concat(one.targets.stream(), other.targets.stream()).toList();
    Duty duty = new Duty(one.must || other.must, one.counts || other.counts, targets);
    return distinctDuties.computeIfAbsent(duty, same -> same);
  }

  /** By client. */
  Duty[] dutiesOf(Rows rows) {
    return duties.computeIfAbsent(
        rows,
        added -> {
          if (added != question.main()) {
            standards.add(added);
          }
          Duty[] none = new Duty[question.costs().clientCount()];
          Arrays.fill(none, Duty.NONE);
          return none;
        });
  }

  public boolean isForTravel() {
    return question.goal() instanceof Goal.LeastTravel;
  }

  public boolean isForRadius() {
    return question.goal() instanceof Goal.SmallestRadius;
  }

  public boolean isForPrice() {
    return question.goal() instanceof Goal.LeastPrice;
  }

  /** Whether the client gets its sites in every plan, served or not: the rule of least travel. */
  public boolean mustBeAssigned(int client) {
    return mustBeAssigned[client];
  }

  /** Whether the client's load is on some sites in every plan. */
  public boolean alwaysLoads(int client) {
    return mustBeAssigned[client] || dutiesOf(question.main())[client].must;
  }
}
