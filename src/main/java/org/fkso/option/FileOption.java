package org.fkso.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The options about files and the terminal. Those about the question are {@link org.fkso.Option}.
 */
public enum FileOption {
  CLIENTS(
      Spec.of(
              Topic.LAYERS,
              Syntax.LAYER,
              "Clients",
              "The places to serve. A line or polygon stands for a point on it.")
          .common()),
  SITES(
      Spec.of(
              Topic.LAYERS,
              Syntax.LAYER,
              "Sites",
              "The places where a site could open, and those that are open already.")
          .common()),
  EXISTING_SITES(
      Spec.of(
          Topic.RULES,
          Syntax.LAYER,
          "Layer of existing sites",
          "Today's sites, where they are in a layer of their own.")),
  ROADS(
      Spec.of(Topic.ROADS, Syntax.LINES, "Roads", "Measure along this line layer or .osm.pbf.")
          .common()),
  MATRIX(
      Spec.of(
          Topic.COSTS,
          Syntax.TABLE,
          "Cost matrix",
          "Your own costs: a table with a row per client id, site id and cost.")),
  BARRIERS(
      Spec.of(
          Topic.ROADS,
          Syntax.LAYER,
          "Barriers",
          "Roads are closed where they meet these points, lines or polygons.")),
  STANDARDS(
      Spec.of(
          Topic.RULES,
          Syntax.TABLE,
          "Further standards",
          "A table of further standards: name, radius, need, serve, where and group.")),
  CLIENTS_LAYER(layerOf("clients")),
  SITES_LAYER(layerOf("sites")),
  EXISTING_SITES_LAYER(layerOf("existing-sites")),
  ROADS_LAYER(layerOf("roads")),
  MATRIX_LAYER(layerOf("matrix")),
  BARRIERS_LAYER(layerOf("barriers")),
  STANDARDS_LAYER(layerOf("standards")),
  OUT(
      Spec.of(
              Topic.OUTPUT,
              Syntax.PATH,
              "Plan",
              "Where to write: a .gpkg, or a folder with --format. For sweep and batch, a folder.")
          .common()),
  FORMAT(
      Spec.of(
          Topic.OUTPUT, Syntax.FORMAT, "Format", "The format of the files in an output folder.")),
  OVERWRITE(
      Spec.of(
              Topic.OUTPUT,
              Syntax.FLAG,
              "Replace existing output",
              "Replace an existing output. An input is never replaced.")
          .common()),
  MAP(
      Spec.of(
              Topic.OUTPUT,
              Syntax.PATH,
              "Report or map",
              "Also write a .pdf report, an interactive .html page, or a .png or .svg map.")
          .common()),
  BY(
      Spec.of(
          Topic.BATCH,
          Syntax.FIELD,
          "Regions",
          "Make a plan for each value of this field of the clients.")),
  RESUME(
      Spec.of(Topic.BATCH, Syntax.FLAG, "Resume", "Skip the jobs that an earlier run finished.")),
  RESULTS(
      Spec.of(
          Topic.BATCH,
          Syntax.PATH,
          "Results",
          "The table of outcomes. Without it: results.csv in --out.")),
  JSON(
      Spec.of(
          Topic.MESSAGES,
          Syntax.FLAG,
          "JSON",
          "Print the summary as JSON, alone on standard output.")),
  QUIET(
      Spec.of(
          Topic.MESSAGES, Syntax.FLAG, "Quiet", "Show no progress. Warnings and errors remain.")),
  VERBOSE(Spec.of(Topic.MESSAGES, Syntax.FLAG, "Verbose", "Log each phase with its time.")),
  HOSTED(
      Spec.of(
          Topic.MESSAGES,
          Syntax.FLAG,
          "Hosted",
          "For plugins: JSON lines on standard error; the end of input stops the run."));

  /** The options that name a file to read. */
  public static final List<FileOption> INPUTS =
      Arrays.stream(values()).filter(option -> option.spec.syntax().isInput()).toList();

  @SuppressWarnings("ImmutableEnumChecker") // Its set of commands cannot be changed.
  private final Spec spec;

  FileOption(Spec spec) {
    this.spec = spec;
  }

  private static Spec layerOf(String input) {
    return Spec.of(
        Topic.FIELDS,
        Syntax.LAYER_NAME,
        "Layer",
        "The layer or sheet of --%s, in a file with several.".formatted(input));
  }

  /** The option called {@code clients-layer}, {@code --clients-layer} or {@code CLIENTS_LAYER}. */
  public static Optional<FileOption> named(String name) {
    String wanted = name.strip().replaceFirst("^--", "").replace('_', '-');
    return Arrays.stream(values()).filter(o -> o.cliName().equalsIgnoreCase(wanted)).findFirst();
  }

  /** The option that a column of a job file names: one that may differ from job to job. */
  public static Optional<FileOption> ofColumn(String name) {
    return named(name).filter(o -> o == BY || o.spec.topic().compareTo(Topic.BATCH) < 0);
  }

  public Spec spec() {
    return spec;
  }

  public String cliName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String dashed() {
    return "--" + cliName();
  }

  public boolean isPath() {
    return spec.syntax().isInput() || spec.syntax() == Syntax.PATH;
  }

  /** For one of the {@link #INPUTS}, the option that picks a layer in its file. */
  public FileOption layer() {
    return valueOf(name() + "_LAYER");
  }
}
