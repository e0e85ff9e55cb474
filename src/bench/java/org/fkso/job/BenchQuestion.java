package org.fkso.job;

import java.util.List;
import org.fkso.Command;
import org.fkso.JobListener;
import org.fkso.model.Question;
import org.fkso.model.Workers;
import org.fkso.option.OptionRules;
import org.fkso.study.input.Study;
import org.fkso.study.input.StudyInputs;

/**
 * The solver's question for a command line, so that a peer gets the same costs and rules. It is in
 * this package to read the files with the product's own {@link Loader}.
 */
public final class BenchQuestion {
  private BenchQuestion() {}

  /** The words are pairs of an option and its value. */
  public static Question read(Command command, List<String> words, Workers workers) {
    JobSpec job = JobSpec.of(command);
    for (int at = 0; at < words.size(); at += 2) {
      job = job.with(words.get(at).substring(2), words.get(at + 1));
    }
    OptionRules.check(job.options(), command);
    StudyInputs inputs = new Loader().load(job, new JobListener() {}).inputs();
    Study study = new Study(command, inputs, job.options(), workers, warning -> {});
    return study.question(command, study.siteRules.limits().get(0));
  }
}
