package org.fkso;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fkso.model.Answer;
import org.fkso.model.Monitor;
import org.fkso.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Puts each command's question to the solver, and makes plans of the answers. */
final class Planner {
  private static final String SOLVING = "Solving";

  private final Run run;
  private final Options options;
  private final Study study;

  Planner(Run run, Inputs inputs) {
    this.run = run;
    this.options = run.options;
    inputs.warnings.forEach(run::warn);
    run.requireNotCancelled();
    run.phase(inputs.roads == null ? "Preparing the costs" : "Building the road network", 0);
    this.study = new Study(inputs, options, run.workers, run::warn);
    run.requireNotCancelled();
  }

  Plan solve() {
    int k = options.counts().get(0);
    Monitor monitor = run.solving(SOLVING, Goal.RADIUS, study, done -> done);
    Answer answer = solver().smallestRadius(k, new int[0], run.settings(1), monitor);
    requirePlan(answer, OptionalInt.of(k));
    return plan(answer, Goal.RADIUS, OptionalInt.of(k));
  }

  Plan evaluate() {
    int[] open =
        IntStream.concat(Arrays.stream(study.marked), Arrays.stream(study.problem.existing()))
            .sorted()
            .distinct()
            .toArray();
    if (open.length == 0) {
      throw badInput(
          "--open: the field %s marks no site of %s. Mark the open ones with 1, true or yes."
              .formatted(Words.quote(options.text(Option.OPEN)), study.sites.source().name()));
    }
    run.phase("Measuring the network", 0.5);
    Service service = new Service(study.problem, open, givenRadius());
    if (!Double.isFinite(service.radius)) {
      throw new NoPlan(run, study).ofNetwork(open);
    }
    return plan(service, OptionalInt.empty(), null, false);
  }

  Plan cover() {
    double radius = options.number(Option.RADIUS);
    OptionalInt k = options.counts().stream().mapToInt(Integer::intValue).findFirst();
    Goal goal = k.isPresent() ? Goal.WEIGHT : Goal.SITES;
    Monitor monitor = run.solving(SOLVING, goal, study, done -> done);
    Answer answer =
        k.isPresent()
            ? solver().mostWeight(radius, k.getAsInt(), run.settings(1), monitor)
            : solver().fewestSites(radius, run.settings(1), monitor);
    requirePlan(answer, k);
    if (k.isPresent() && answer.bound() == 0) {
      run.warn(
          study.demand().totalUnits() == 0
              ? "The clients weigh 0 in all, so no site is worth opening. Check --weight."
              : "No weight can be served within --radius %s (%s). Check its unit, --need and --k."
                  .formatted(options.text(Option.RADIUS), study.unit));
    }
    return plan(answer, goal, k);
  }

  List<Plan> sweep() {
    List<Integer> counts = countsWithRoom();
    Solver solver = solver();
    NavigableMap<Integer, Answer> found = new TreeMap<>();
    NavigableMap<Integer, Answer> failed = new TreeMap<>();
    int[] start = {};
    boolean stopped = false;
    for (int i = 0; i < counts.size() && !stopped; i++) {
      int k = counts.get(i);
      int before = i;
      Monitor monitor =
          run.solving(
              SOLVING + " k = " + k, Goal.RADIUS, study, done -> (before + done) / counts.size());
      Answer answer = solver.smallestRadius(k, start, run.settings(counts.size() - i), monitor);
      boolean planned = answer.status() == Answer.Status.PLAN;
      (planned ? found : failed).put(k, answer);
      start = planned ? answer.openSites() : start;
      stopped = answer.stopped() || (i + 1 < counts.size() && run.cancelled());
    }
    if (found.isEmpty()) {
      run.requireNotCancelled();
      requirePlan(failed.lastEntry().getValue(), OptionalInt.of(failed.lastKey()));
    }
    warnOfLeftOut(failed, Answer.Status.IMPOSSIBLE, "No plan exists");
    warnOfLeftOut(failed, Answer.Status.UNDECIDED, "No plan was found");
    return plans(found, stopped);
  }

  /** The values of k that hold the existing sites. The study has checked that the largest does. */
  private List<Integer> countsWithRoom() {
    int existing = study.problem.existing().length;
    List<Integer> counts = options.counts();
    if (counts.get(0) < existing) {
      run.warn(
          "The %s existing sites count towards k, so the sweep leaves out each k below %s."
              .formatted(existing, existing));
    }
    return counts.stream().filter(k -> k >= existing).toList();
  }

  private void warnOfLeftOut(
      NavigableMap<Integer, Answer> failed, Answer.Status status, String what) {
    List<String> counts =
        failed.entrySet().stream()
            .filter(entry -> entry.getValue().status() == status && !entry.getValue().stopped())
            .map(entry -> entry.getKey().toString())
            .toList();
    if (!counts.isEmpty()) {
      run.warn(
          "%s for k = %s, which the sweep leaves out.".formatted(what, Words.list(counts, 20)));
    }
  }

  private List<Plan> plans(NavigableMap<Integer, Answer> found, boolean stopped) {
    run.phase("Measuring the plans", 1);
    List<Plan> plans = new ArrayList<>();
    double bound = 0;
    for (var entry : found.descendingMap().entrySet()) {
      Answer answer = entry.getValue();
      // What more sites cannot beat, fewer cannot either.
      bound = Math.max(bound, answer.bound());
      plans.add(
          plan(
              new Service(study.problem, answer.openSites(), OptionalDouble.empty()),
              OptionalInt.of(entry.getKey()),
              Proof.of(Goal.RADIUS, answer, study.demand()).withBound(bound),
              stopped && plans.isEmpty()));
    }
    Collections.reverse(plans);
    return List.copyOf(plans);
  }

  private Solver solver() {
    return new Solver(study.problem, run.workers);
  }

  private OptionalDouble givenRadius() {
    return Progress.finite(options.number(Option.RADIUS));
  }

  private void requirePlan(Answer answer, OptionalInt k) {
    if (answer.status() == Answer.Status.UNDECIDED && answer.stopped()) {
      throw Run.stoppedEarly();
    }
    if (answer.status() != Answer.Status.PLAN) {
      boolean proven = answer.status() == Answer.Status.IMPOSSIBLE;
      throw new NoPlan(run, study).ofSearch(k, givenRadius(), proven);
    }
  }

  private Plan plan(Answer answer, Goal goal, OptionalInt k) {
    run.phase("Measuring the plan", 1);
    Service service = new Service(study.problem, answer.openSites(), givenRadius());
    return plan(service, k, Proof.of(goal, answer, study.demand()), answer.stopped());
  }

  private Plan plan(Service service, OptionalInt k, @Nullable Proof proof, boolean stopped) {
    Outages outages = new Outages(service, study.demand(), study.sites.ids());
    Summary summary = new Summary(run, study, service, outages, k, proof, stopped);
    return new Plan(summary, new ResultLayers(study, service, outages));
  }
}
