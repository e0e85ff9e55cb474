package org.fkso.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a map shows, read once and brought to the coordinates of {@link Ground}.
 *
 * @param onEarth whether those are longitude and latitude
 * @param coverage the rings of the areas with 1, 2, and 3 or more sites; even-odd
 * @param credit what the terms of the roads ask a map to say; mostly empty
 */
record Scene(
    Figures figures,
    boolean onEarth,
    List<Client> clients,
    List<Site> sites,
    List<List<double[]>> coverage,
    List<double[]> roads,
    String credit) {
  private static final int MOST_MARKED = 100;

  static Scene read(
      Figures figures,
      SimpleFeatureCollection clients,
      SimpleFeatureCollection sites,
      @Nullable SimpleFeatureCollection coverage,
      @Nullable SimpleFeatureCollection roads) {
    CoordinateReferenceSystem system =
        Ground.system(clients.getSchema().getGeometryDescriptor() == null ? sites : clients);
    var scene =
        new Scene(
            figures,
            system != null,
            new ArrayList<>(),
            new ArrayList<>(),
            List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()),
            new ArrayList<>(),
            roads != null && roads.getSchema().getDescriptor("osm_id") != null
                ? "Roads © OpenStreetMap contributors."
                : "");
    each(clients, system, (row, ground) -> scene.clients.add(Client.of(row, ground)));
    each(sites, system, (row, ground) -> scene.sites.add(Site.of(row, ground)));
    each(roads, system, (row, ground) -> ground.addLines(row.getDefaultGeometry(), scene.roads));
    each(
        coverage,
        system,
        (row, ground) ->
            ground.addLines(
                row.getDefaultGeometry(), scene.coverage.get(Fields.whole(row, "fk_count") - 1)));
    return scene;
  }

  private static void each(
      @Nullable SimpleFeatureCollection layer,
      @Nullable CoordinateReferenceSystem system,
      BiConsumer<SimpleFeature, Ground> action) {
    if (layer != null) {
      Ground ground = Ground.of(layer, system);
      each(layer, row -> action.accept(row, ground));
    }
  }

  static void each(SimpleFeatureCollection layer, Consumer<SimpleFeature> action) {
    try (SimpleFeatureIterator features = layer.features()) {
      while (features.hasNext()) {
        action.accept(features.next());
      }
    }
  }

  /**
   * What a map must show. Closed sites are left out, or a national list of candidates would shrink
   * one town's plan to a dot; unless sites are all there is to draw.
   */
  List<Place> places() {
    boolean onlySites = clients.stream().noneMatch(Place::located);
    return Stream.<Place>concat(
            clients.stream(), sites.stream().filter(site -> onlySites || site.open()))
        .filter(Place::located)
        .toList();
  }

  /** The clients that need a backup, when they are the exception and few enough to be marked. */
  List<Client> needingBackup() {
    List<Client> some = clients.stream().filter(client -> client.need() > 1).toList();
    return some.size() <= Math.min(MOST_MARKED, clients.size() / 2) ? some : List.of();
  }

  ReachScale reachScale() {
    return new ReachScale(figures.radius(), figures.unit());
  }
}
