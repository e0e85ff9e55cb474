package org.fkso.solver.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.model.Answer;
import org.fkso.model.Budget;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Nearest;
import org.fkso.model.PairScan;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Settings;
import org.fkso.model.Target;
import org.fkso.model.Workers;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * Among the plans that are as good as an answer in its goal and keep every rule, prefers more
 * weight served on the main rows, and then less travel.
 *
 * <p>It is a {@link KickWalk} on a small count of work, the same on every machine. It proves
 * nothing, and a better plan may remain. Its result is measured on all clients, and is taken only
 * if it is better.
 */
public final class TieBreak {
  /** The work grows with clients × sites as a run's does, and is about a sixtieth of it. */
  private static final double WORK_SCALE = 3.5e6;

  private static final double LEAST_WORK = 3e7;
  private static final double MOST_WORK = 8e8;
  private static final double SHARE_OF_TIME = 0.03;
  private static final int WORK_PER_PAIR = 120;
  private static final int KICKS_PER_SITE = 20;

  /** So far apart that a rule outranks any weight, and weight any travel. */
  private static final double RULE_PENALTY = 1e120;

  private static final double WEIGHT_PENALTY = 1e80;

  private final Workers workers;

  public TieBreak(Workers workers) {
    this.workers = workers;
  }

  /** The settings for the run that comes first, whose time limit leaves a little for this step. */
  public static Settings leavingTime(Settings settings) {
    if (settings.deadlineNanos().isEmpty()) {
      return settings;
    }
    long end = settings.deadlineNanos().getAsLong();
    long spared = (long) (SHARE_OF_TIME * (double) Math.max(0, end - System.nanoTime()));
    return new Settings(
        settings.paperOnly(), settings.gap(), OptionalLong.of(end - spared), settings.seed());
  }

  /**
   * The answer, or one with a plan that is preferred. An answer without a plan, a cancelled one and
   * one to a question with capacities or of least travel come back as they are.
   */
  public Answer improve(Question question, Answer answer, Settings settings, Monitor monitor) {
    BooleanSupplier stop =
        () ->
            monitor.cancelled()
                || settings.deadlineNanos().stream().anyMatch(end -> System.nanoTime() - end >= 0);
    if (answer.status() != Answer.Status.PLAN
        || answer.stopped()
        || question.capacities().isPresent()
        || question.goal() instanceof Goal.LeastTravel
        || answer.open().isEmpty()
        || question.fixed().size() == question.costs().siteCount()
        || stop.getAsBoolean()) {
      return answer;
    }
    Question held = withGoalHeld(question, answer);
    int[] plan = answer.openSites();
    int[] depths = TravelObjective.depths(held);
    Nearest before = held.costs().nearest(plan, depths);
    int[] found = search(held, plan, before, new SeededRandom(settings.seed()), stop);
    if (Arrays.equals(found, plan) || !held.allows(found)) {
      return answer;
    }
    Nearest after = held.costs().nearest(found, depths);
    if (!TravelObjective.meetsTargets(held, after)
        || Arrays.compare(rank(held, after), rank(held, before)) >= 0) {
      return answer;
    }
    return new Answer(
        answer.status(),
        Arrays.stream(found).boxed().toList(),
        value(question, found, after),
        answer.bound(),
        answer.guarantee(),
        false);
  }

  /** The question with its goal turned into a rule, at the answer's value. */
  private static Question withGoalHeld(Question question, Answer answer) {
    Question held = question.withGoal(new Goal.LeastTravel(), answer.value());
    List<Target> targets = new ArrayList<>(held.targets());
    List<Budget> budgets = new ArrayList<>(held.budgets());
    if (question.goal() instanceof Goal.MostWeight most) {
      targets.add(most.among().servingUnits((long) answer.value()));
    } else if (question.goal() instanceof Goal.LeastPrice least) {
      long[] prices =
          IntStream.range(0, least.prices().size()).mapToLong(least.prices()::floor).toArray();
      budgets.add(Budget.ofUnits(prices, (long) answer.value()));
    }
    return held.withTargets(targets).withBudgets(budgets);
  }

  private int[] search(
      Question held, int[] plan, Nearest before, SeededRandom random, BooleanSupplier stop) {
    boolean[] pays = new boolean[held.weights().size()];
    for (int client = 0; client < pays.length; client++) {
      pays[client] = before.count(client) >= held.main().need(client);
    }
    TravelProblem problem = new TravelProblem(held, pays, workers, stop);
    TargetRows rows = TargetRows.of(problem, rankedTargets(held), held.weights());
    double[] penalties = new double[rows.slack.length];
    Arrays.fill(penalties, RULE_PENALTY);
    penalties[penalties.length - 1] = WEIGHT_PENALTY;
    rows.slack[penalties.length - 1] = 0;

    double pairs = (double) problem.clientCount * problem.siteCount;
    double grown = WORK_SCALE * StrictMath.pow(pairs, 0.25);
    long work = (long) Math.min(MOST_WORK, Math.max(LEAST_WORK, grown));
    Effort effort = Effort.ofWork(work, stop);
    int room = Math.max(8, problem.sitesThatFit(work / WORK_PER_PAIR, plan.length) - plan.length);
    // Without a scan, each site may cost a search of the roads.
    room = held.costs().pairScan().isPresent() ? room : Math.min(room, 64 + 2 * plan.length);
    int[] sites = StandIns.pick(rows, plan, room, random, effort.part(work / 3));
    if (stop.getAsBoolean()) {
      return plan;
    }
    PairScan source = problem.scanOf(sites, plan.length);
    SwapLists lists = new SwapLists(problem, source, sites, plan, Effort.unlimited());
    KickWalk walk = new KickWalk(problem, rows, lists, plan, penalties, random);
    walk.descend(effort);
    walk.kick(KICKS_PER_SITE * sites.length, new int[0], effort);
    return walk.current();
  }

  /** The rules, and last a target that asks for all the weight on the main rows. */
  private static List<Target> rankedTargets(Question held) {
    int[] all = IntStream.range(0, held.weights().size()).toArray();
    List<Target> targets = new ArrayList<>(held.targets());
    // The served weight never falls, so a share of it needs no rows of its own.
    targets.removeIf(t -> isOfAll(t, held) && !t.servesEveryone());
    boolean served = targets.stream().anyMatch(target -> isOfAll(target, held));
    int[] clients = served ? new int[0] : all;
    targets.add(Target.everyone(held.main(), clients, held.weights()).servingUnits(0));
    return targets;
  }

  private static boolean isOfAll(Target target, Question held) {
    return target.rows() == held.main() && target.clients().length == held.weights().size();
  }

  /** Lower is better: the units not served, the units that lack their need, and the travel. */
  private static double[] rank(Question held, Nearest nearest) {
    Rows main = held.main();
    double[] rank = new double[3];
    for (int client = 0; client < held.weights().size(); client++) {
      double units = (double) held.weights().ceiling(client);
      boolean lacks = nearest.count(client) < main.need(client);
      rank[0] += main.isServed(client, nearest, 0) ? 0 : units;
      rank[1] += lacks ? units : 0;
      for (int trip = 0; !lacks && trip < main.need(client); trip++) {
        rank[2] += units * nearest.cost(client, trip);
      }
    }
    return rank;
  }

  private static double value(Question question, int[] open, Nearest nearest) {
    if (question.goal() instanceof Goal.LeastPrice least) {
      return (double) Arrays.stream(open).mapToLong(least.prices()::floor).sum();
    }
    if (question.goal() instanceof Goal.MostWeight most) {
      IntPredicate served = client -> most.among().rows().isServed(client, nearest, 0);
      IntStream clients = Arrays.stream(most.among().clients()).filter(served);
      return (double) clients.mapToLong(question.weights()::ceiling).sum();
    }
    double[] reach = nearest.reach(question.main().needs());
    return question.targets().stream()
        .filter(target -> target.rows() == question.main())
        .mapToDouble(target -> target.radius(reach))
        .max()
        .orElse(0);
  }
}
