package org.fkso.solver.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Answer;
import org.fkso.model.BadInputException;
import org.fkso.model.Engine;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Nearest;
import org.fkso.model.PairScan;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Target;
import org.fkso.model.Workers;
import org.fkso.solver.core.Effort;
import org.fkso.solver.cover.CoverEngine;
import org.fkso.solver.run.SolverRun;
import org.fkso.solver.run.Standing;

/**
 * Finds the plan of least travel under any mix of targets and budgets, with a proven bound. It
 * takes no capacities.
 *
 * <ol>
 *   <li>A {@link RoughPlan} is improved until it keeps the rules. If it does not, the {@link
 *       CoverEngine} finds a plan that does, or proves that there is none.
 *   <li>The {@link TravelSearch} and the {@link TravelProver} run side by side.
 *   <li>Sites that help nobody close, and existing ones that may stay open do.
 * </ol>
 */
public final class TravelEngine implements Engine {
  /** So many sites test whether a client may be cut off from most plans. */
  private static final int PROBES = 16;

  private final Workers workers;

  public TravelEngine(Workers workers) {
    this.workers = workers;
  }

  @Override
  public Answer solve(Question question, int[] start, Settings settings, Monitor monitor) {
    if (!(question.goal() instanceof Goal.LeastTravel) || question.capacities().isPresent()) {
      throw new IllegalArgumentException("this engine takes least travel without capacities");
    }
    TravelObjective objective = new TravelObjective(question);
    requireFinite(objective.least);
    Standing<int[]> standing =
        new Standing<>(objective, settings.gap(), objective.least, new int[0]);
    SolverRun<int[]> run = new SolverRun<>(standing, question.costs(), settings, monitor, workers);
    Effort free = run.cancellable();
    BooleanSupplier halt = () -> run.isLate() || free.isOver();
    TravelProblem problem = new TravelProblem(question, objective.pays, workers, halt);
    int[] known = Arrays.stream(start).sorted().distinct().toArray();
    int[] rough = RoughPlan.from(known, problem, objective.nearestOfAll);
    TargetRows rows = TargetRows.of(problem, rowTargets(question, objective), question.weights());
    int[] homes = RoughPlan.homes(problem, objective.nearestOfAll);
    PairScan source = problem.scanOf(problem.allSites(), rough.length);

    if (known.length > 0) {
      standing.offer(known, free);
    }
    if (Arrays.stream(rows.slack).allMatch(slack -> slack >= 0)) {
      Effort opening = free.part(run.defaultWork() / 4).until(run::isLate);
      new TravelSearch(problem, rows, source, homes, settings.seed())
          .open(standing, rough, opening);
    }
    if (!standing.hasPlan()) {
      standing.offer(rough, free);
    }
    if (!standing.hasPlan()) {
      findAnyPlan(question, objective, standing, settings, free);
    }
    if (standing.hasPlan() && !standing.isSettled() && !halt.getAsBoolean()) {
      TravelRelaxation relaxation =
          new TravelRelaxation(problem, rows, source, homes, standing.plan());
      run.improve(
          seed -> new TravelSearch(problem, rows, source, homes, seed),
          new TravelProver(problem, rows, relaxation),
          known.length > 0);
    }
    if (standing.hasPlan()) {
      tidy(problem, rows, objective, standing, free);
    }
    return run.answer(standing.plan(), OptionalInt.empty(), Optional.empty());
  }

  private static void requireFinite(double travel) {
    if (!(travel < 1e250)) {
      throw new BadInputException(
          "The weights times the costs are too large to add up. Give either in a larger unit.");
    }
  }

  /**
   * The targets that the search and the relaxation must know. Main rows without a radius hold in
   * every plan that gives each client its need, which matters only where ways are missing.
   */
  private static List<Target> rowTargets(Question question, TravelObjective objective) {
    List<Target> targets = new ArrayList<>(question.targets());
    int clients = question.costs().clientCount();
    if (IntStream.range(0, clients)
        .allMatch(v -> question.main().radius(v, 0) == Double.MAX_VALUE)) {
      targets.removeIf(target -> target.rows() == question.main());
    }
    if (question.costs().pairScan().isEmpty()) {
      int sites = question.costs().siteCount();
      int count = Math.min(PROBES, sites);
      int[] probes =
          IntStream.range(0, count).map(at -> (int) ((long) at * sites / count)).toArray();
      int[] counts = IntStream.range(0, clients).map(v -> objective.pays[v] ? count : 0).toArray();
      Nearest reached = question.costs().nearest(probes, counts);
      if (IntStream.range(0, clients).anyMatch(v -> reached.count(v) < counts[v])) {
        targets.add(objective.reachTarget());
      }
    }
    return targets;
  }

  /** With nothing to pay for any site, the first plan that keeps the rules is the cheapest. */
  private void findAnyPlan(
      Question question,
      TravelObjective objective,
      Standing<int[]> standing,
      Settings settings,
      Effort effort) {
    List<Target> targets = new ArrayList<>(question.targets());
    targets.add(objective.reachTarget());
    Goal any = new Goal.LeastPrice(Amounts.of(new double[question.costs().siteCount()]));
    Monitor cancelling =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return effort.isOver();
          }
        };
    Answer found =
        new CoverEngine(workers)
            .solve(
                question.withTargets(targets).withGoal(any, 0),
                new int[0],
                new Settings(false, 0, settings.deadlineNanos(), settings.seed()),
                cancelling);
    if (found.status() == Answer.Status.IMPOSSIBLE) {
      standing.raise(Double.POSITIVE_INFINITY);
    } else if (found.status() == Answer.Status.PLAN) {
      standing.offer(found.openSites(), effort);
      requireFinite(standing.level());
    }
  }

  private static void tidy(
      TravelProblem problem,
      TargetRows rows,
      TravelObjective objective,
      Standing<int[]> standing,
      Effort effort) {
    int[] plan = standing.plan();
    boolean[] isOpen = objective.countedOn(plan);
    TargetLedger ledger =
        new TargetLedger(rows, plan, Arrays.stream(rows.slack).mapToDouble(any -> 1).toArray());
    long[] left = problem.limits.clone();
    for (int site : plan) {
      isOpen[site] |=
          problem.isFixed[site] || problem.hasRefund(site) || ledger.growthOnClosing(site, 0) > 0;
      if (isOpen[site]) {
        Arrays.setAll(left, budget -> left[budget] - problem.prices[budget][site]);
      } else {
        ledger.close(site);
      }
    }
    for (int site = 0; site < isOpen.length; site++) {
      isOpen[site] = isOpen[site] || (problem.hasRefund(site) && problem.buy(site, left));
    }
    int[] tidied = IntStream.range(0, isOpen.length).filter(site -> isOpen[site]).toArray();
    if (tidied.length > 0 && !Arrays.equals(tidied, plan)) {
      standing.prefer(tidied, effort);
    }
  }
}
