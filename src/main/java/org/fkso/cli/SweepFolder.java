package org.fkso.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.Plan;
import org.fkso.Summary;
import org.fkso.layer.Output;
import org.fkso.layer.base.Target;
import org.fkso.layer.csv.Table;
import org.fkso.report.SweepChart;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The output of a sweep: the table, the chart and a plan for each k, all or nothing. */
final class SweepFolder {
  private static final List<String> COLUMNS =
      List.of("k", "radius", "lower_bound", "served_weight");

  private final Job job;
  private final Target folder;
  private final Map<String, Maps> maps = new HashMap<>();

  /** Checks the folder and the maps. */
  SweepFolder(Job job) {
    this.job = job;
    Path out = job.outFolder();
    folder = Target.folder(out, Flag.OUT.dashed(), job.has(Flag.OVERWRITE), job.inputFiles());
    for (String k : job.options().get(Option.K).orElseThrow().split(",", -1)) {
      maps.put("k" + k, Maps.check(job.withMapsNamed("k" + k), job.inputFiles()));
    }
  }

  /** Gives the summaries, with the warnings of the writing. */
  List<Summary> write(
      List<Plan> plans, @Nullable SimpleFeatureCollection roads, Follower follower) {
    List<Summary> summaries = plans.stream().map(Plan::summary).toList();
    List<Summary> written = new ArrayList<>();
    // Every plan has the same fields, so the same warnings would come for each k.
    Set<String> said = new HashSet<>();
    Consumer<String> once =
        warning -> {
          if (said.add(warning)) {
            follower.warning(warning);
          }
        };
    folder.write(
        scratch -> {
          Table.write(
              scratch.resolve("sweep.csv"),
              COLUMNS,
              summaries.stream().map(SweepFolder::row).toList());
          writeChart(summaries, scratch);
          for (int i = 0; i < plans.size(); i++) {
            Plan plan = plans.get(i);
            if (i + 1 < plans.size()) {
              // The coverage takes longer than the writing, so the next one starts early.
              Background.start(plans.get(i + 1)::coverage);
            }
            String name = job.planName(stem(plan));
            follower.writing(folder.path().resolve(name));
            Output output =
                Output.check(scratch.resolve(name), job.text(Flag.FORMAT), false, List.of());
            written.add(Destination.store(plan, output, s -> s.toJson(), once));
          }
        });
    for (Plan plan : plans) {
      Objects.requireNonNull(maps.get(stem(plan))).write(plan, roads, follower);
    }
    return written;
  }

  private static String stem(Plan plan) {
    return "k" + plan.summary().k().orElseThrow();
  }

  private static List<Number> row(Summary plan) {
    return List.of(
        plan.k().orElseThrow(),
        plan.radius(),
        plan.lowerBound().orElseThrow(),
        plan.servedWeight());
  }

  private static void writeChart(List<Summary> plans, Path folder) throws IOException {
    List<SweepChart.Step> steps =
        plans.stream()
            .map(
                p ->
                    new SweepChart.Step(
                        p.k().orElseThrow(), p.radius(), p.lowerBound().orElseThrow()))
            .toList();
    SweepChart chart = new SweepChart(steps, plans.get(0).unit());
    try (OutputStream svg = Files.newOutputStream(folder.resolve("sweep.svg"))) {
      chart.writeSvg(svg);
    }
    if (SweepChart.canWritePng()) {
      try (OutputStream png = Files.newOutputStream(folder.resolve("sweep.png"))) {
        chart.writePng(png);
      }
    }
  }
}
