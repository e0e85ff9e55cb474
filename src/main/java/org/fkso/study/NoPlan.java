package org.fkso.study;

import java.util.List;
import java.util.Optional;
import org.fkso.Command;
import org.fkso.FksoException;
import org.fkso.model.Question;
import org.fkso.study.input.NamedTarget;
import org.fkso.study.input.SiteLimits;
import org.fkso.study.input.Study;

/** Tells why there is no plan, and what would work. */
final class NoPlan {
  private NoPlan() {}

  /**
   * The failure to throw.
   *
   * @param proven whether the solver has ruled out every plan
   */
  static FksoException explain(RunContext run, Study study, SiteLimits limits, boolean proven) {
    Command asked = run.options.asked(run.command);
    Question question = study.question(asked, limits);
    List<NamedTarget> targets = study.binding(asked);
    boolean oneTarget = targets.size() == 1 && targets.get(0).isServe() && asked != Command.MEDIAN;
    boolean oneCount = limits.budget().isEmpty() && study.siteRules.mayClose == 0;
    Probe probe = new Probe(run);
    Optional<String> why;
    if (oneTarget && oneCount && question.capacities().isEmpty()) {
      HopelessClients hopeless = new HopelessClients(study, question, probe);
      why =
          asked == Command.EVALUATE
              ? Optional.of(hopeless.ofNetwork())
              : hopeless.ofSearch(limits.k(), proven);
    } else {
      why = new RuleClash(study, asked, limits, probe).explain(proven);
    }
    return why.map(message -> new FksoException(FksoException.Reason.NO_PLAN, message))
        .orElseGet(
            () ->
                new FksoException(
                    FksoException.Reason.NOT_FOUND,
                    "No plan that keeps the rules was found, and none was ruled out. Give more time with --time-limit, a larger --k, or a smaller --serve."));
  }
}
