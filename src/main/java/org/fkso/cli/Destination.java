package org.fkso.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fkso.Plan;
import org.fkso.Summary;
import org.fkso.layer.Output;
import org.fkso.layer.base.StyledLayer;
import org.fkso.report.Style;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Where a plan and its maps go. Checked before the solve, so that no work is wasted. */
record Destination(Output output, Maps maps) {
  static Destination check(Job job, Collection<Path> inputs) {
    Path out = job.required(Flag.OUT);
    String format = job.text(Flag.FORMAT);
    if (format != null
        && Job.isGeoPackage(out.toString()) != Job.isGeoPackage("." + format.strip())) {
      throw Failure.usage(
          "--format %s does not go with --out %s. For a GeoPackage, end --out with .gpkg; for the other formats, name a folder."
              .formatted(format, out));
    }
    Output output = Output.check(out, format, job.has(Flag.OVERWRITE), inputs);
    return new Destination(output, Maps.check(job, inputs));
  }

  /**
   * The plan goes first: it is worth more than a map, should only one of them be written.
   *
   * @param json the form in which the summary is stored
   * @return the summary, with the warnings of the writing
   */
  Summary write(
      Plan plan,
      Function<Summary, String> json,
      @Nullable SimpleFeatureCollection roads,
      Follower follower) {
    follower.writing(output.path());
    Summary summary = store(plan, output, json, follower::warning);
    maps.write(plan, roads, follower);
    return summary;
  }

  /** Writes the layers, and gives the summary with what the format could not hold. */
  static Summary store(
      Plan plan, Output output, Function<Summary, String> json, Consumer<String> warnings) {
    List<String> raised = new ArrayList<>();
    output.write(
        layers(plan),
        () -> json.apply(plan.summary().withWarnings(raised)),
        warnings.andThen(raised::add));
    return plan.summary().withWarnings(raised);
  }

  private static List<StyledLayer> layers(Plan plan) {
    PendingLayer coverage =
        plan.hasCoverage() ? new PendingLayer(() -> plan.coverage().orElseThrow()) : null;
    Summary summary = plan.summary();
    List<StyledLayer> layers = new ArrayList<>();
    layers.add(styled(plan.sites(), Style.sites(plan.sites())));
    layers.add(
        styled(plan.clients(), Style.clients(plan.clients(), summary.radius(), summary.unit())));
    boolean drawn = plan.links().getSchema().getGeometryDescriptor() != null;
    layers.add(styled(plan.links(), drawn ? Optional.of(Style.links()) : Optional.empty()));
    if (coverage != null) {
      layers.add(
          new StyledLayer("coverage", coverage, Style.coverage().qml(), Style.coverage().sld()));
    }
    return layers;
  }

  private static StyledLayer styled(SimpleFeatureCollection layer, Optional<Style> style) {
    return new StyledLayer(
        layer.getSchema().getTypeName(),
        layer,
        style.map(Style::qml).orElse(null),
        style.map(Style::sld).orElse(null));
  }

  @Override
  public String toString() {
    StringBuilder files = new StringBuilder(output.path().toString());
    maps.targets().forEach(map -> files.append(", ").append(map.path()));
    return files.toString();
  }
}
