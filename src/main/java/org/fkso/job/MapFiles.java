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
import java.util.function.Supplier;
import org.fkso.JobListener;
import org.fkso.layer.base.AtomicOutput;
import org.fkso.model.BadInputException;
import org.fkso.option.FileOption;
import org.fkso.report.MapFormat;
import org.fkso.report.Report;
import org.fkso.report.canvas.SystemFonts;
import org.fkso.report.chart.SweepChart;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The files of {@code --map} for one plan. */
record MapFiles(List<AtomicOutput> targets) {
  private static final String PLAN_WRITTEN = " The plan itself was written.";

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

  /**
   * Draws the maps of a plan that is already written, which any failure then says.
   *
   * @return the warnings of the drawing
   */
  List<String> write(
      PlanResult plan, @Nullable SimpleFeatureCollection roads, JobListener listener) {
    return afterThePlan(
        () -> targets.isEmpty() ? List.of() : draw(new Report(plan, roads), listener));
  }

  /** Keeps the exit code of a failure, and adds to its message that only a map is missing. */
  static <T> T afterThePlan(Supplier<T> drawing) {
    try {
      return drawing.get();
    } catch (UncheckedIOException e) {
      throw new UncheckedIOException(
          e.getMessage() + PLAN_WRITTEN, Objects.requireNonNull(e.getCause()));
    } catch (OutOfMemoryError | BadInputException e) {
      // Without its cause, or the usual message about memory would take the place of this one.
      throw badInput("A map could not be drawn. " + Failure.of(e).message() + PLAN_WRITTEN);
    }
  }

  private List<String> draw(Report report, JobListener listener) {
    List<String> warnings = new ArrayList<>();
    for (AtomicOutput target : targets) {
      listener.writing(target.path());
      target.write(
          file -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
              report
                  .write(MapFormat.of(target.path()), out)
                  .map(text -> target.path().getFileName() + ": " + text)
                  .ifPresent(warnings::add);
            }
          });
    }
    warnings.forEach(listener::warning);
    return warnings;
  }

  /** Draws the chart of a sweep into its folder. */
  static void writeChart(List<PlanFigures> plans, Path folder) throws IOException {
    SweepChart chart = new SweepChart(plans);
    try (OutputStream svg = Files.newOutputStream(folder.resolve("sweep.svg"))) {
      chart.writeSvg(svg);
    }
    if (SystemFonts.exist()) {
      try (OutputStream png = Files.newOutputStream(folder.resolve("sweep.png"))) {
        chart.writePng(png);
      }
    }
  }
}
