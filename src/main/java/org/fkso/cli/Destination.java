package org.fkso.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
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
    Output output =
        Output.check(
            job.required(Flag.OUT), job.text(Flag.FORMAT), job.has(Flag.OVERWRITE), inputs);
    return new Destination(output, Maps.check(job, inputs));
  }

  /** The plan goes first: it is worth more than a map, should only one of them be written. */
  void write(Plan plan, String json, @Nullable SimpleFeatureCollection roads, Follower follower) {
    follower.writing(output.path());
    output.write(layers(plan), json, follower::warning);
    maps.write(plan, roads, follower);
  }

  static List<StyledLayer> layers(Plan plan) {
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
