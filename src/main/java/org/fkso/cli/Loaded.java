package org.fkso.cli;

import org.fkso.Inputs;
import org.fkso.report.MapFormat;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** A job's inputs, with the layers that its maps depend on. */
record Loaded(
    Inputs inputs,
    SimpleFeatureCollection clients,
    SimpleFeatureCollection sites,
    @Nullable SimpleFeatureCollection roads) {

  /** Refuses now a map that could not be drawn after the solve. */
  void checkMaps(Job job) {
    job.mapFiles().forEach(map -> MapFormat.of(map).check(clients, sites));
  }
}
