package org.fkso.job;

import static org.fkso.FksoException.badInput;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fkso.JobListener;
import org.fkso.layer.Output;
import org.fkso.layer.base.StyledLayer;
import org.fkso.option.FileOption;
import org.fkso.report.style.AreaStyles;
import org.fkso.report.style.LayerStyles;
import org.fkso.report.style.StyleSheet;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Where a plan and its maps go. Checked before the solve, so that no work is wasted. */
record PlanWriter(Output output, MapFiles maps) {
  static PlanWriter check(JobSpec job, Collection<Path> inputs) {
    Path out = job.required(FileOption.OUT);
    String format = job.text(FileOption.FORMAT);
    if (format != null
        && JobSpec.isGeoPackage(out.toString()) != JobSpec.isGeoPackage("." + format.strip())) {
      throw badInput(
          "--format %s does not go with --out %s. For a GeoPackage, end --out with .gpkg; for the other formats, name a folder."
              .formatted(format, out));
    }
    Output output = Output.check(out, format, job.has(FileOption.OVERWRITE), inputs);
    return new PlanWriter(output, MapFiles.check(job, inputs));
  }

  /**
   * The plan goes first: it is worth more than a map, should only one of them be written.
   *
   * @param json the form in which the summary is stored
   * @return the summary, with the warnings of the writing
   */
  PlanFigures write(
      PlanResult plan,
      Function<PlanFigures, String> json,
      @Nullable SimpleFeatureCollection roads,
      JobListener listener) {
    listener.writing(output.path());
    PlanFigures summary = store(plan, output, json, listener::warning);
    return summary.withWarnings(maps.write(plan, roads, listener));
  }

  /** Writes the layers, and gives the summary with what the format could not hold. */
  static PlanFigures store(
      PlanResult plan,
      Output output,
      Function<PlanFigures, String> json,
      Consumer<String> warnings) {
    List<String> raised = new ArrayList<>();
    output.write(
        layers(plan),
        () -> json.apply(plan.figures().withWarnings(raised)),
        warnings.andThen(raised::add));
    return plan.figures().withWarnings(raised);
  }

  private static List<StyledLayer> layers(PlanResult plan) {
    List<StyledLayer> layers = new ArrayList<>();
    layers.add(styled("sites", plan.sites(), LayerStyles.sites(plan)));
    layers.add(styled("clients", plan.clients(), LayerStyles.clients(plan)));
    layers.add(styled("links", plan.links(), LayerStyles.links(plan)));
    for (String name : plan.areaNames()) {
      var layer = new PendingLayer(() -> plan.area(name).orElseThrow());
      layers.add(styled(name, layer, Optional.of(AreaStyles.of(plan, name))));
    }
    return layers;
  }

  private static StyledLayer styled(
      String name, SimpleFeatureCollection layer, Optional<StyleSheet> style) {
    return new StyledLayer(
        name,
        layer,
        style.map(StyleSheet::qml).orElse(null),
        style.map(StyleSheet::sld).orElse(null));
  }

  @Override
  public String toString() {
    StringBuilder files = new StringBuilder(output.path().toString());
    maps.targets().forEach(map -> files.append(", ").append(map.path()));
    return files.toString();
  }
}
