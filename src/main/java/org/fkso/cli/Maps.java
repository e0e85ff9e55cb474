package org.fkso.cli;

import java.io.BufferedOutputStream;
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
import org.fkso.Plan;
import org.fkso.Summary;
import org.fkso.layer.base.Target;
import org.fkso.report.Figures;
import org.fkso.report.Figures.Question;
import org.fkso.report.MapFormat;
import org.fkso.report.Report;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The files of {@code --map} for one plan. */
record Maps(List<Target> targets) {
  static Maps check(Job job, Collection<Path> inputs) {
    List<Target> targets = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Path out = job.required(Flag.OUT).toAbsolutePath().normalize();
    for (Path map : job.mapFiles()) {
      MapFormat.of(map); // Refuses an unknown extension.
      Path place = map.toAbsolutePath().normalize();
      if (out.startsWith(place) || (place.startsWith(out) && Job.isGeoPackage(out.toString()))) {
        throw Failure.usage(
            "--map %s and --out %s are in each other's way. Give the map another name."
                .formatted(map, job.required(Flag.OUT)));
      }
      if (seen.add(place)) {
        targets.add(Target.file(map, Flag.MAP.dashed(), job.has(Flag.OVERWRITE), inputs));
      }
    }
    return new Maps(targets);
  }

  void write(Plan plan, @Nullable SimpleFeatureCollection roads, Follower follower) {
    if (targets.isEmpty()) {
      return;
    }
    Report report =
        Report.of(
            figures(plan.summary()),
            plan.clients(),
            plan.sites(),
            plan.links(),
            plan.coverage().orElse(null),
            roads);
    for (Target target : targets) {
      follower.writing(target.path());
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

  private static Figures figures(Summary plan) {
    Question question =
        switch (plan.command()) {
          case SOLVE, SWEEP -> Question.SMALLEST_RADIUS;
          case EVALUATE -> Question.EVALUATION;
          case COVER -> plan.k().isPresent() ? Question.MOST_WEIGHT : Question.FEWEST_SITES;
        };
    return new Figures(
        question,
        plan.k(),
        plan.radius(),
        plan.unit(),
        plan.lowerBound(),
        plan.sitesLowerBound(),
        plan.weightUpperBound(),
        plan.gap(),
        plan.optimal(),
        plan.stopped(),
        plan.warnings());
  }
}
