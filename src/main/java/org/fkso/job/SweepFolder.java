package org.fkso.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fkso.JobListener;
import org.fkso.Option;
import org.fkso.layer.Output;
import org.fkso.layer.base.AtomicOutput;
import org.fkso.layer.csv.Table;
import org.fkso.option.FileOption;
import org.fkso.option.OptionValues;
import org.fkso.study.input.SiteLimits;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.fkso.study.result.SiteChoice;
import org.fkso.study.result.SummaryJson;
import org.fkso.study.result.SweepTable;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The output of a sweep: the table, the chart and a plan for each k, all or nothing. */
final class SweepFolder {

  private final JobSpec job;
  private final AtomicOutput folder;

  /** Checks the folder and the maps. */
  SweepFolder(JobSpec job) {
    this.job = job;
    Path out = job.outFolder();
    folder =
        AtomicOutput.folder(
            out, FileOption.OUT.dashed(), job.has(FileOption.OVERWRITE), job.inputFiles());
    // With --add, the names depend on the existing sites, and are checked once those are known.
    OptionValues options = job.options();
    for (String step : options.list(options.variesBudget() ? Option.BUDGET : Option.K)) {
      maps(stem(step));
    }
  }

  private MapFiles maps(String stem) {
    return MapFiles.check(job.withMapsNamed(stem), job.inputFiles());
  }

  /** Gives the summaries, with the warnings of the writing. */
  List<PlanFigures> write(
      List<PlanResult> plans, @Nullable SimpleFeatureCollection roads, JobListener listener) {
    List<PlanFigures> summaries = plans.stream().map(PlanResult::figures).toList();
    List<PlanFigures> written = new ArrayList<>();
    List<MapFiles> maps = plans.stream().map(plan -> maps(stem(plan))).toList();
    // Every plan has the same fields, so the same warnings would come for each k.
    Set<String> said = new HashSet<>();
    Consumer<String> once =
        warning -> {
          if (said.add(warning)) {
            listener.warning(warning);
          }
        };
    folder.write(
        scratch -> {
          Table.write(
              scratch.resolve("sweep.csv"),
              List.copyOf(SweepTable.row(summaries.get(0)).keySet()),
              summaries.stream().map(plan -> List.copyOf(SweepTable.row(plan).values())).toList());
          MapFiles.writeChart(summaries, scratch);
          for (int i = 0; i < plans.size(); i++) {
            PlanResult plan = plans.get(i);
            if (i + 1 < plans.size()) {
              // The coverage takes longer than the writing, so the next one starts early.
              PlanResult next = plans.get(i + 1);
              Background.start(() -> next.area("coverage"));
            }
            String name = job.planName(stem(plan));
            listener.writing(folder.path().resolve(name));
            Output output =
                Output.check(scratch.resolve(name), job.text(FileOption.FORMAT), false, List.of());
            written.add(PlanWriter.store(plan, output, SummaryJson::of, once));
          }
        });
    for (int i = 0; i < plans.size(); i++) {
      maps.get(i).write(plans.get(i), roads, listener);
    }
    return written;
  }

  private String stem(PlanResult plan) {
    SiteChoice choice = plan.figures().choice();
    return stem(new SiteLimits(choice.k(), choice.budget()).step(job.options()));
  }

  private String stem(String step) {
    return (job.options().variesBudget() ? "budget" : "k") + step;
  }
}
