package org.fkso.solver.capacity;

import java.util.List;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Answer;
import org.fkso.model.Answer.Status;
import org.fkso.model.Engine;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Settings;
import org.fkso.model.Target;
import org.fkso.model.Workers;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.search.LoadAnnealing;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.cover.CoverEngine;
import org.fkso.solver.run.SolverRun;
import org.fkso.solver.run.Standing;
import org.fkso.solver.travel.TravelEngine;

/**
 * Gets the first bound and sites from the same question without capacities, whose bound always
 * holds. That is done roughly, unless its plan turns out to fit the capacities: then they hardly
 * matter, and the engine that ignores them is the better one to spend the time on.
 */
final class Opening {
  private static final double ROUGH_GAP = 0.05;
  private static final int ROUGH_TIME_SHARE = 5;

  /** Capacities hardly matter if they make a plan worse by less than this share. */
  private static final double HARMLESS = 1e-4;

  private static final int WIDENINGS = 4;
  private static final double WIDENING = 1.5;

  private static final long WORK_PER_ROW = 5000;

  private final LoadRules rules;
  private final Standing<Allocation> standing;
  private final Settings settings;
  private final Workers workers;
  private final Effort effort;
  private final SeededRandom random;
  private final Monitor cancelling;

  Opening(LoadRules rules, SolverRun<Allocation> run, Settings settings, Workers workers) {
    this.rules = rules;
    this.settings = settings;
    this.workers = workers;
    standing = run.standing();
    Effort cancellable = run.cancellable();
    effort = cancellable.until(() -> standing.hasPlan() && run.isLate());
    random = new SeededRandom(~settings.seed());
    cancelling =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return cancellable.isOver();
          }
        };
  }

  /** Brings the standing up to date, and gives sites for the search to begin with. */
  int[] play(int[] start) {
    if (start.length > 0) {
      tryOut(start, Double.MAX_VALUE);
    }
    double gap = Math.max(settings.gap(), ROUGH_GAP);
    Answer rough = relax(start, CapacityEngine.shortened(settings, 1, ROUGH_TIME_SHARE, gap));
    double level = levelOf(rough.value());
    if (standing.hasPlan() && standing.level() <= level + HARMLESS * Math.abs(level)) {
      if (!standing.isSettled()) {
        relax(new int[0], CapacityEngine.shortened(settings, 2, 3, settings.gap()));
      }
    } else if (!standing.hasPlan() && !standing.isSettled() && rules.isForTravel()) {
      seekRoomForAll();
    } else if (rules.isForRadius() && rough.status() == Status.PLAN) {
      // The same sites at a wider radius make a first plan far sooner than the search.
      for (int tries = 1; tries <= WIDENINGS && !standing.hasPlan() && !effort.isOver(); tries++) {
        tryOut(rough.openSites(), rough.value() * StrictMath.pow(WIDENING, tries));
      }
    }
    return rough.status() == Status.PLAN ? rough.openSites() : rules.question.fixedSites();
  }

  private double levelOf(double value) {
    return rules.question.goal() instanceof Goal.MostWeight ? 0 - value : value;
  }

  private Answer relax(int[] start, Settings own) {
    Engine engine = rules.isForTravel() ? new TravelEngine(workers) : new CoverEngine(workers);
    Answer answer = engine.solve(rules.question.withoutCapacities(), start, own, cancelling);
    if (answer.status() == Status.IMPOSSIBLE) {
      standing.raise(Double.POSITIVE_INFINITY);
    } else if (answer.status() == Status.PLAN) {
      CapacityEngine.raise(rules, standing, levelOf(answer.bound()));
      tryOut(answer.openSites(), answer.value());
    }
    return answer;
  }

  /** Assigns the clients to these sites, within the radius if that is the goal. */
  private void tryOut(int[] sites, double radius) {
    if (rules.isForRadius()) {
      RadiusTightening tightening = new RadiusTightening(rules, random, effort);
      double top = Math.min(standing.nextLevel(), rules.question.costs().atMost(radius));
      top = Math.max(standing.bound(), top);
      Allocation plan = tightening.assigned(Allocation.NONE, sites, top);
      if (plan != Allocation.NONE) {
        standing.offer(tightening.from(plan, top, standing.bound()), effort);
      }
      return;
    }
    LoadGraph graph = new SearchGraphs(rules, random).on(sites, effort);
    LoadAnnealing attempt = new LoadAnnealing(graph, Allocation.NONE, sites, new double[0], random);
    attempt.repair(0.2, effort.part(WORK_PER_ROW * graph.rows.length));
    standing.offer(attempt.best(), effort);
  }

  /**
   * Asks only whether everyone can be assigned at all. The bound on travel lists near sites alone,
   * and so cannot show that they cannot.
   */
  private void seekRoomForAll() {
    Question question = rules.question;
    Rows anywhere = Rows.within(question.main().needs(), Double.MAX_VALUE);
    int[] clients =
        IntStream.range(0, question.costs().clientCount()).filter(rules::mustBeAssigned).toArray();
    Question any =
        new Question(
            question.costs(),
            question.weights(),
            anywhere,
            List.of(Target.everyone(anywhere, clients, question.weights())),
            question.budgets(),
            question.fixed(),
            question.capacities(),
            new Goal.LeastPrice(Amounts.of(new double[rules.siteCount])));
    Settings own = CapacityEngine.shortened(settings, 1, 4, 0);
    Answer answer = new CapacityEngine(workers).solve(any, new int[0], own, cancelling);
    if (answer.status() == Status.IMPOSSIBLE) {
      standing.raise(Double.POSITIVE_INFINITY);
    } else if (answer.status() == Status.PLAN) {
      standing.offer(new Allocation(answer.openSites(), answer.assignment().orElseThrow()), effort);
    }
  }
}
