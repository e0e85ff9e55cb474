package org.fkso.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.Inputs;
import org.fkso.Option;
import org.fkso.Roads;
import org.fkso.layer.Layers;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Reads a job's files. What the job before it read is kept, and with the roads their graph. */
final class Loader {
  private record Origin(
      Path file, @Nullable String layer, @Nullable String crs, @Nullable String id) {}

  private interface Reader<T> {
    T read(Origin origin, String option, Consumer<String> warnings);
  }

  /** The last thing read for one option. */
  private static final class Slot<T> {
    private final Flag file;
    private final Flag layer;
    private final Option crs;
    private final @Nullable Option id;
    private final Reader<T> reader;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Origin origin;
    private @Nullable T content;

    Slot(Flag file, Flag layer, Option crs, @Nullable Option id, Reader<T> reader) {
      this.file = file;
      this.layer = layer;
      this.crs = crs;
      this.id = id;
      this.reader = reader;
    }

    T get(Job job, Follower follower, List<String> said) {
      var wanted =
          new Origin(
              job.required(file),
              job.text(layer),
              job.options().get(crs).orElse(null),
              id == null ? null : job.options().get(id).orElse(null));
      if (content == null || !wanted.equals(origin)) {
        content = null;
        warnings.clear();
        follower.reading(wanted.file());
        content = reader.read(wanted, file.dashed(), warnings::add);
        origin = wanted;
      }
      said.addAll(warnings);
      return content;
    }

    String name(Job job) {
      return job.required(file) + (job.has(layer) ? " (layer " + job.text(layer) + ")" : "");
    }
  }

  private final Slot<SimpleFeatureCollection> clients =
      new Slot<>(
          Flag.CLIENTS, Flag.CLIENTS_LAYER, Option.CLIENTS_CRS, Option.CLIENT_ID, Loader::layer);
  private final Slot<SimpleFeatureCollection> sites =
      new Slot<>(Flag.SITES, Flag.SITES_LAYER, Option.SITES_CRS, Option.SITE_ID, Loader::layer);
  private final Slot<Roads> roads =
      new Slot<>(Flag.ROADS, Flag.ROADS_LAYER, Option.ROADS_CRS, null, Loader::roads);

  Loaded load(Job job, Follower follower) {
    List<String> warnings = new ArrayList<>();
    SimpleFeatureCollection clientLayer = clients.get(job, follower, warnings);
    SimpleFeatureCollection siteLayer = sites.get(job, follower, warnings);
    Roads network = job.has(Flag.ROADS) ? roads.get(job, follower, warnings) : null;
    Inputs inputs =
        Inputs.of(clientLayer, siteLayer)
            .named(clients.name(job), sites.name(job))
            .withWarnings(warnings);
    if (job.has(Flag.MATRIX)) {
      inputs = inputs.withMatrix(job.required(Flag.MATRIX));
    }
    return network == null
        ? new Loaded(inputs, clientLayer, siteLayer, null)
        : new Loaded(inputs.withRoads(network), clientLayer, siteLayer, network.lines());
  }

  private static SimpleFeatureCollection layer(
      Origin from, String option, Consumer<String> warnings) {
    return Layers.read(from.file(), from.layer(), from.crs(), from.id(), option, warnings);
  }

  private static Roads roads(Origin from, String option, Consumer<String> warnings) {
    if (!Layers.isOpenStreetMap(from.file())) {
      return Roads.of(layer(from, option, warnings)).named(from.file().toString());
    }
    if (from.layer() != null || from.crs() != null) {
      throw Failure.usage(
          "%s has one layer of roads, in WGS 84. Leave out --roads-layer and --roads-crs."
              .formatted(from.file()));
    }
    return Roads.ofOpenStreetMap(from.file());
  }
}
