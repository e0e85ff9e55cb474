package org.fkso.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The options about files and the terminal. Those about the problem are {@link org.fkso.Option}.
 */
enum Flag {
  CLIENTS(
      Scope.JOB, "PATH", "The places to serve: shapefile (or .zip), GeoPackage, GeoJSON or CSV."),
  SITES(Scope.JOB, "PATH", "The places where a site could open, in any of those formats."),
  ROADS(Scope.JOB, "PATH", "Measure along this line layer or .osm.pbf."),
  MATRIX(Scope.JOB, "PATH", "Your own costs: a CSV with a row per client id, site id and cost."),
  CLIENTS_LAYER(Scope.JOB, "NAME", "The clients' layer, in a file with several."),
  SITES_LAYER(Scope.JOB, "NAME", "The sites' layer, in a file with several."),
  ROADS_LAYER(Scope.JOB, "NAME", "The roads' layer, in a file with several."),
  OUT(
      Scope.JOB,
      "PATH",
      "Where to write: a .gpkg, or a folder with --format. For sweep and batch, a folder."),
  FORMAT(Scope.JOB, "gpkg|shp|geojson|csv", "The format of the files in an output folder."),
  OVERWRITE(Scope.JOB, "", "Replace an existing output. An input is never replaced."),
  MAP(Scope.JOB, "PATH", "Also draw a .png, .svg or interactive .html map. May be repeated."),
  BY(Scope.BATCH_JOB, "FIELD", "Make a plan for each value of this field of the clients."),
  RESUME(Scope.BATCH, "", "Skip the jobs that an earlier run finished."),
  RESULTS(Scope.BATCH, "PATH", "The table of outcomes. Without it: results.csv in --out."),
  JSON(Scope.CALL, "", "Print the summary as JSON, alone on standard output."),
  QUIET(Scope.CALL, "", "Show no progress."),
  VERBOSE(Scope.CALL, "", "Log each phase with its time."),
  HOSTED(
      Scope.CALL, "", "For plugins: JSON lines on standard error; the end of input stops the run.");

  /** Which commands take a flag, and whether each job of a batch may have its own value. */
  enum Scope {
    CALL,
    JOB,
    BATCH,
    BATCH_JOB
  }

  final Scope scope;
  final String label;
  final String help;

  Flag(Scope scope, String label, String help) {
    this.scope = scope;
    this.label = label;
    this.help = help;
  }

  /** The flag that a column of a job file names. */
  static Optional<Flag> ofColumn(String name) {
    return Arrays.stream(values())
        .filter(flag -> flag.scope == Scope.JOB || flag.scope == Scope.BATCH_JOB)
        .filter(flag -> flag.dashed().equals("--" + name))
        .findFirst();
  }

  String dashed() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isPath() {
    return label.equals("PATH");
  }

  boolean isForBatchOnly() {
    return scope == Scope.BATCH || scope == Scope.BATCH_JOB;
  }
}
