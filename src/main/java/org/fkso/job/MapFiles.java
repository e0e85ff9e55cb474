package org.fkso.job;

import static org.fkso.FksoException.badInput;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fkso.JobListener;
import org.fkso.layer.base.AtomicOutput;
import org.fkso.option.FileOption;
import org.fkso.report.Figures;
import org.fkso.report.Figures.Question;
import org.fkso.report.MapFormat;
import org.fkso.report.Report;
import org.fkso.report.SweepChart;
import org.fkso.study.result.Aim;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The files of {@code --map} for one plan. */
record MapFiles(List<AtomicOutput> targets) {
  static MapFiles check(JobSpec job, Collection<Path> inputs) {
    List<AtomicOutput> targets = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Path out = job.required(FileOption.OUT).toAbsolutePath().normalize();
    for (Path map : job.mapFiles()) {
      MapFormat.of(map); // Refuses an unknown extension.
      Path place = map.toAbsolutePath().normalize();
      if (out.startsWith(place)
          || (place.startsWith(out) && JobSpec.isGeoPackage(out.toString()))) {
        throw badInput(
            "--map %s and --out %s are in each other's way. Give the map another name."
                .formatted(map, job.required(FileOption.OUT)));
      }
      if (seen.add(place)) {
        targets.add(
            AtomicOutput.file(map, FileOption.MAP.dashed(), job.has(FileOption.OVERWRITE), inputs));
      }
    }
    return new MapFiles(targets);
  }

  /** Refuses now a map that could not be drawn after the solve. */
  static void requireDrawable(
      JobSpec job, SimpleFeatureCollection clients, SimpleFeatureCollection sites) {
    job.mapFiles().forEach(map -> MapFormat.of(map).check(clients, sites));
  }

  void write(PlanResult plan, @Nullable SimpleFeatureCollection roads, JobListener listener) {
    if (targets.isEmpty()) {
      return;
    }
    Report report =
        Report.of(
            figures(plan.figures()),
            plan.clients(),
            plan.sites(),
            plan.links(),
            plan.area("coverage").orElse(null),
            roads);
    for (AtomicOutput target : targets) {
      listener.writing(target.path());
      try {
        target.write(
            file -> {
              try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                report.write(MapFormat.of(target.path()), out);
              }
            });
      } catch (UncheckedIOException e) {
        throw new UncheckedIOException(
            e.getMessage() + " The plan itself was written.", Objects.requireNonNull(e.getCause()));
      }
    }
  }

  private static Figures figures(PlanFigures plan) {
    Question question =
        switch (plan.aim()) {
          case RADIUS -> plan.proof().isPresent() ? Question.SMALLEST_RADIUS : Question.EVALUATION;
          case WEIGHT -> plan.proof().isPresent() ? Question.MOST_WEIGHT : Question.EVALUATION;
          case SITES -> Question.FEWEST_SITES;
          case PRICE, TRAVEL -> Question.EVALUATION;
        };
    return new Figures(
        question,
        plan.choice().k(),
        plan.radius(),
        plan.unit(),
        plan.bound(Aim.RADIUS),
        plan.bound(Aim.SITES).stream().mapToInt(sites -> (int) sites).findFirst(),
        plan.bound(Aim.WEIGHT),
        plan.gap(),
        plan.optimal(),
        plan.run().stopped(),
        plan.run().warnings());
  }

  /** Draws the chart of a sweep into its folder. */
  static void writeChart(List<PlanFigures> plans, Path folder) throws IOException {
    List<SweepChart.Step> steps =
        plans.stream()
            .map(
                p ->
                    new SweepChart.Step(
                        p.choice().k().orElse(p.choice().opened().size()),
                        p.proof().orElseThrow().value(),
                        p.proof().orElseThrow().bound()))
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
