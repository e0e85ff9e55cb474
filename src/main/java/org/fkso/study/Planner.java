package org.fkso.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.PlanListener;
import org.fkso.model.Answer;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.option.OptionRules;
import org.fkso.option.OptionValues;
import org.fkso.solver.Solver;
import org.fkso.study.input.SiteLimits;
import org.fkso.study.input.Study;
import org.fkso.study.input.StudyInputs;
import org.fkso.study.result.Aim;
import org.fkso.study.result.Measures;
import org.fkso.study.result.PlanResult;
import org.fkso.study.result.Proof;
import org.fkso.study.result.RunFacts;
import org.fkso.study.result.Service;
import org.fkso.text.Words;

/** Puts a command's question to the solver, and makes plans of the answers. */
public final class Planner {
  private final RunContext run;
  private final OptionValues options;
  private final Command asked;
  private final Study study;
  private final Solver solver;

  private record Attempt(SiteLimits limits, Question question, Answer answer) {}

  /** The one plan of a command, or those of a sweep. */
  public static List<PlanResult> plans(
      Command command, StudyInputs inputs, OptionValues options, PlanListener listener) {
    OptionRules.check(options, command);
    inputs.check(options);
    try (RunContext run = new RunContext(command, options, listener)) {
      return new Planner(run, inputs).plans();
    }
  }

  private List<PlanResult> plans() {
    if (run.command == Command.SWEEP) {
      return sweep();
    }
    SiteLimits limits = study.siteRules.limits().get(0);
    Question question = study.question(asked, limits);
    if (asked == Command.EVALUATE && question.capacities().isEmpty()) {
      return List.of(evaluate(question, limits));
    }
    run.leaveTimeFor(1, study);
    Answer answer =
        solver.solve(
            question,
            new int[0],
            run.settings(1),
            run.solving("Solving", question, study, done -> done));
    Attempt attempt = new Attempt(limits, question, answer);
    requirePlan(attempt);
    if (question.goal() instanceof Goal.MostWeight && answer.bound() == 0) {
      warnOfNoWeight();
    }
    run.phase("Measuring the plan", 1);
    return List.of(plan(attempt, Proof.of(question, answer), answer.stopped()));
  }

  private Planner(RunContext run, StudyInputs inputs) {
    this.run = run;
    options = run.options;
    asked = options.asked(run.command);
    inputs.warnings().forEach(run::warn);
    run.requireNotCancelled();
    run.phase(inputs.roads() == null ? "Preparing the costs" : "Building the road network", 0);
    study = new Study(asked, inputs, options, run.workers, run::warn);
    solver = new Solver(run.workers);
    run.requireNotCancelled();
  }

  private PlanResult evaluate(Question question, SiteLimits limits) {
    run.phase("Measuring the network", 0.5);
    Aim aim = Aim.of(question.goal(), options);
    Service service = Service.of(study, question.fixedSites(), Optional.empty(), aim);
    Measures measures = new Measures(study, service);
    if (!Double.isFinite(service.radius)
        || !study.binding(asked).stream().allMatch(measures::meets)) {
      throw NoPlan.explain(run, study, limits, true);
    }
    return result(measures, service, aim, Optional.empty(), limits, false);
  }

  private void warnOfNoWeight() {
    run.warn(
        study.weights.total().signum() == 0
            ? "The clients weigh 0 in all, so no site is worth opening. Check --weight."
            : "No weight can be served within --radius %s (%s). Check its unit, --need and --k."
                .formatted(options.text(Option.RADIUS), study.unit));
  }

  private List<PlanResult> sweep() {
    List<SiteLimits> steps = stepsWithRoom();
    run.leaveTimeFor(steps.size(), study);
    List<Attempt> found = new ArrayList<>();
    List<Attempt> failed = new ArrayList<>();
    int[] start = {};
    boolean stopped = false;
    for (int i = 0; i < steps.size() && !stopped; i++) {
      int before = i;
      Question question = study.question(asked, steps.get(i));
      String phase = "Solving %s = %s".formatted(varied(), steps.get(i).step(options));
      Monitor monitor = run.solving(phase, question, study, done -> (before + done) / steps.size());
      Answer answer = solver.solve(question, start, run.settings(steps.size() - i), monitor);
      boolean planned = answer.status() == Answer.Status.PLAN;
      (planned ? found : failed).add(new Attempt(steps.get(i), question, answer));
      start = planned ? answer.openSites() : start;
      stopped = answer.stopped() || (i + 1 < steps.size() && run.cancelled());
    }
    if (found.isEmpty()) {
      run.requireNotCancelled();
      requirePlan(failed.get(failed.size() - 1));
    }
    warnOfLeftOut(failed, Answer.Status.IMPOSSIBLE, "No plan exists");
    warnOfLeftOut(failed, Answer.Status.UNDECIDED, "No plan was found");
    return sharingBounds(found, stopped);
  }

  private String varied() {
    return options.variesBudget() ? "budget" : "k";
  }

  /** The limits that hold the existing sites. The study has checked that the largest does. */
  private List<SiteLimits> stepsWithRoom() {
    int least = study.siteRules.leastOpen();
    List<SiteLimits> all = study.siteRules.limits();
    List<SiteLimits> roomy = all.stream().filter(step -> step.k().orElse(least) >= least).toList();
    if (roomy.size() < all.size()) {
      run.warn(
          "The %s existing sites count towards k, so the sweep leaves out each k below %s."
              .formatted(study.siteRules.existing.length, least));
    }
    return roomy;
  }

  private void warnOfLeftOut(List<Attempt> failed, Answer.Status status, String what) {
    List<String> steps =
        failed.stream()
            .filter(attempt -> attempt.answer.status() == status && !attempt.answer.stopped())
            .map(attempt -> attempt.limits.step(options))
            .toList();
    if (!steps.isEmpty()) {
      run.warn(
          "%s for %s = %s, which the sweep leaves out."
              .formatted(what, varied(), Words.list(steps, 20)));
    }
  }

  /** What a larger limit cannot beat, a smaller one cannot either. */
  private List<PlanResult> sharingBounds(List<Attempt> found, boolean stopped) {
    run.phase("Measuring the plans", 1);
    Deque<PlanResult> plans = new ArrayDeque<>();
    double bound = Double.NaN;
    for (int i = found.size() - 1; i >= 0; i--) {
      Attempt attempt = found.get(i);
      Proof own = Proof.of(attempt.question, attempt.answer);
      boolean upper = attempt.question.goal() instanceof Goal.MostWeight;
      bound = (upper ? bound < own.bound() : bound > own.bound()) ? bound : own.bound();
      plans.addFirst(
          plan(
              attempt, new Proof(own.value(), bound, own.guarantee()), stopped && plans.isEmpty()));
    }
    return List.copyOf(plans);
  }

  private void requirePlan(Attempt attempt) {
    Answer.Status status = attempt.answer.status();
    if (status == Answer.Status.UNDECIDED && attempt.answer.stopped()) {
      throw RunContext.stoppedEarly();
    }
    if (status != Answer.Status.PLAN) {
      throw NoPlan.explain(run, study, attempt.limits, status == Answer.Status.IMPOSSIBLE);
    }
  }

  /** No search is trusted: a plan that breaks a rule when it is measured is never handed over. */
  private PlanResult plan(Attempt attempt, Proof proof, boolean stopped) {
    Aim aim = Aim.of(attempt.question.goal(), options);
    Service service =
        Service.of(study, attempt.answer.openSites(), attempt.answer.assignment(), aim);
    Measures measures = new Measures(study, service);
    if (!attempt.question.allows(service.open)
        || !study.binding(asked).stream().allMatch(measures::meets)) {
      throw new IllegalStateException("the solver's plan breaks a rule");
    }
    return result(measures, service, aim, Optional.of(proof), attempt.limits, stopped);
  }

  private PlanResult result(
      Measures measures,
      Service service,
      Aim aim,
      Optional<Proof> proof,
      SiteLimits limits,
      boolean stopped) {
    if (aim == Aim.RADIUS) {
      StrayClients.warning(study.clients, service).ifPresent(run::warn);
    }
    RunFacts facts =
        new RunFacts(
            run.command, options, study.inputs.names(), stopped, run.seconds(), run.warnings());
    return new PlanResult(measures, measures.figures(facts, aim, proof, limits));
  }
}
