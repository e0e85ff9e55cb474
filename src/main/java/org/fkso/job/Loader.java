package org.fkso.job;

import static org.fkso.FksoException.badInput;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.fkso.JobListener;
import org.fkso.Option;
import org.fkso.layer.Layers;
import org.fkso.option.FileOption;
import org.fkso.study.input.StudyInputs;
import org.fkso.study.input.cost.MatrixSource;
import org.fkso.study.input.cost.RoadSource;
import org.fkso.study.input.place.AssumedDegrees;
import org.fkso.study.input.place.InputLayers;
import org.fkso.study.input.place.Reprojections;
import org.fkso.study.input.place.Source;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Reads a job's files. What the job before it read is kept, and with the roads their graph. */
final class Loader {
  private record Origin(
      Path file,
      @Nullable String layer,
      @Nullable String crs,
      @Nullable String id,
      boolean onEarth) {
    String name() {
      return file + (layer == null ? "" : " (layer " + layer + ")");
    }
  }

  private interface FileReader<T> {
    T read(Origin origin, String option, Consumer<String> warnings);
  }

  /** The last thing read for one option. */
  private static final class Slot<T> {
    private final FileOption file;
    private final FileOption layer;
    private final @Nullable Option crs;
    private final @Nullable Option id;
    private final FileReader<T> reader;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Origin origin;
    private @Nullable T content;

    Slot(FileOption file, @Nullable Option crs, @Nullable Option id, FileReader<T> reader) {
      this.file = file;
      this.layer = file.layer();
      this.crs = crs;
      this.id = id;
      this.reader = reader;
    }

    T get(JobSpec job, JobListener listener, List<String> said) {
      var wanted =
          new Origin(
              job.required(file),
              job.text(layer),
              crs == null ? null : job.options().get(crs).orElse(null),
              id == null ? null : job.options().get(id).orElse(null),
              id != null && isOnEarth(job));
      if (content == null || !wanted.equals(origin)) {
        content = null;
        warnings.clear();
        listener.reading(wanted.file());
        content = reader.read(wanted, file.dashed(), warnings::add);
        origin = wanted;
      }
      said.addAll(warnings);
      return content;
    }

    /** What messages call the layer that was read last. */
    String name() {
      return Objects.requireNonNull(origin).name();
    }
  }

  private final Slot<SimpleFeatureCollection> clients =
      new Slot<>(FileOption.CLIENTS, Option.CLIENTS_CRS, Option.CLIENT_ID, Loader::layer);
  private final Slot<SimpleFeatureCollection> sites =
      new Slot<>(FileOption.SITES, Option.SITES_CRS, Option.SITE_ID, Loader::layer);
  private final Slot<RoadSource> roads =
      new Slot<>(FileOption.ROADS, Option.ROADS_CRS, null, Loader::roads);

  private final Slot<SimpleFeatureCollection> existingSites =
      new Slot<>(FileOption.EXISTING_SITES, null, Option.SITE_ID, Loader::layer);
  private final Slot<SimpleFeatureCollection> barriers =
      new Slot<>(FileOption.BARRIERS, null, null, Loader::layer);
  private final Slot<SimpleFeatureCollection> standards =
      new Slot<>(FileOption.STANDARDS, null, null, Loader::layer);

  Loaded load(JobSpec job, JobListener listener) {
    List<String> warnings = new ArrayList<>();
    Map<Slot<?>, SimpleFeatureCollection> layers = new LinkedHashMap<>();
    for (var slot : List.of(clients, sites, existingSites, barriers, standards)) {
      if (slot == clients || job.has(slot.file)) {
        layers.put(slot, slot.get(job, listener, warnings));
      }
    }
    RoadSource network = job.has(FileOption.ROADS) ? roads.get(job, listener, warnings) : null;
    SimpleFeatureCollection lines = network == null ? null : network.lines();
    if (isOnEarth(job)) {
      assumeDegrees(job, layers, lines, warnings);
    }
    BiFunction<Slot<?>, Source.Role, @Nullable Source> source =
        (slot, role) ->
            layers.containsKey(slot) ? Source.of(role, layers.get(slot)).named(slot.name()) : null;
    SimpleFeatureCollection clientLayer = Objects.requireNonNull(layers.get(clients));
    InputLayers places =
        new InputLayers(
            Source.of(Source.Role.CLIENTS, clientLayer).named(clients.name()),
            source.apply(sites, Source.Role.SITES),
            source.apply(existingSites, Source.Role.EXISTING_SITES));
    MatrixSource matrix =
        job.has(FileOption.MATRIX)
            ? MatrixSource.of(job.required(FileOption.MATRIX), job.text(FileOption.MATRIX_LAYER))
            : null;
    StudyInputs inputs =
        new StudyInputs(
            places,
            network,
            source.apply(barriers, Source.Role.BARRIERS),
            matrix,
            source.apply(standards, Source.Role.STANDARDS),
            warnings.stream().distinct().toList());
    SimpleFeatureCollection drawn =
        layers.getOrDefault(sites, layers.getOrDefault(existingSites, clientLayer));
    return new Loaded(inputs, clientLayer, drawn, lines);
  }

  /** Whether the job needs to know where on the earth its places are. */
  private static boolean isOnEarth(JobSpec job) {
    return !job.has(FileOption.MATRIX) && !job.options().is(Option.METRIC, "planar");
  }

  private void assumeDegrees(
      JobSpec job,
      Map<Slot<?>, SimpleFeatureCollection> layers,
      @Nullable SimpleFeatureCollection lines,
      List<String> warnings) {
    List<SimpleFeatureCollection> others = new ArrayList<>(layers.values());
    if (lines != null) {
      others.add(lines);
    }
    for (var slot : List.of(clients, sites, existingSites, barriers)) {
      Option crs =
          slot == clients
              ? Option.CLIENTS_CRS
              : slot == barriers ? Option.ROADS_CRS : Option.SITES_CRS;
      if (!job.options().isSet(crs)) {
        layers.computeIfPresent(
            slot,
            (key, layer) ->
                AssumedDegrees.of(layer, slot.name(), crs.dashed(), others, warnings::add));
      }
    }
  }

  private static SimpleFeatureCollection layer(
      Origin from, String option, Consumer<String> warnings) {
    return Layers.read(
        from.file(),
        from.layer(),
        from.crs(),
        from.id(),
        option,
        from.onEarth() ? Reprojections::between : null,
        warnings);
  }

  private static RoadSource roads(Origin from, String option, Consumer<String> warnings) {
    if (!Layers.isOpenStreetMap(from.file())) {
      return RoadSource.of(layer(from, option, warnings)).named(from.name());
    }
    if (from.layer() != null || from.crs() != null) {
      throw badInput(
          "%s has one layer of roads, in WGS 84. Leave out --roads-layer and --roads-crs."
              .formatted(from.file()));
    }
    return RoadSource.ofOpenStreetMap(from.file());
  }
}
