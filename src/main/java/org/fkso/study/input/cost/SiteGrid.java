package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.distance.Points;
import org.fkso.distance.Reprojection;
import org.fkso.distance.area.SiteLattice;
import org.fkso.distance.road.RoadsideSites;
import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.model.Workers;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Extent;
import org.fkso.study.input.place.Places;
import org.fkso.study.input.place.Source;
import org.fkso.text.Quantity;
import org.fkso.text.Words;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Candidate sites for a planner who has no layer of them. */
public final class SiteGrid {
  /** The most places that a grid may have. */
  static final int MAX_SITES = 50_000;

  private static final String NAME = "the sites of --site-grid";

  private SiteGrid() {}

  /**
   * Spreads sites over the clients' area, {@code --site-grid} apart, on the roads if there are any.
   * They are points in the clients' system, with the ids g1, g2 and so on.
   */
  public static Source of(
      Places clients,
      @Nullable RoadSource roads,
      @Nullable Source barriers,
      OptionValues options,
      Workers workers,
      Consumer<String> warnings) {
    boolean planar = options.is(Option.METRIC, "planar");
    String unit = planar ? clients.planarUnit() : "m";
    double spacing =
        Quantity.parse(options.text(Option.SITE_GRID)).orElseThrow().in(unit, "--site-grid");
    // The costs are made next, and give any warning about the clients' places.
    Points points = planar ? clients.points() : clients.lonLat(warning -> {});
    SiteLattice lattice = new SiteLattice(points, !planar);
    double least = lattice.spacingFor(MAX_SITES);
    Points places = spacing < least / 2 ? null : lattice.places(spacing, MAX_SITES);
    if (places == null || places.size() > MAX_SITES) {
      BigDecimal enough =
          BigDecimal.valueOf(1.05 * Math.max(least, spacing))
              .round(new MathContext(2, RoundingMode.CEILING));
      throw badInput(
          ("--site-grid %s would make more than the limit of %s sites over %s. Give a spacing of %s"
                  + " or more, or a layer of --sites.")
              .formatted(
                  options.typed(Option.SITE_GRID),
                  Words.number(MAX_SITES),
                  clients.source().name(),
                  Words.plain(enough)));
    }
    if (roads != null) {
      RoadGraph graph = roads.graph(options, barriers);
      Extent.of(clients.source(), points).requireNear(graph.extent(), options, warning -> {});
      places = RoadsideSites.of(graph.network(), places, points, spacing);
    }
    CoordinateReferenceSystem crs = clients.crs();
    if (!planar && crs != null) {
      places = Reprojection.between(CoordinateSystems.parse("EPSG:4326"), crs).apply(places, NAME);
    }
    return Source.of(Source.Role.SITES, layer(places, crs)).named(NAME);
  }

  private static SimpleFeatureCollection layer(
      Points places, @Nullable CoordinateReferenceSystem crs) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("sites");
    builder.setCRS(crs);
    builder.add("geometry", Point.class);
    builder.add("id", String.class);
    SimpleFeatureType type = builder.buildFeatureType();
    GeometryFactory shapes = new GeometryFactory();
    List<SimpleFeature> features = new ArrayList<>();
    for (int site = 0; site < places.size(); site++) {
      String id = "g" + (site + 1);
      Object[] values = {shapes.createPoint(new Coordinate(places.x(site), places.y(site))), id};
      features.add(new SimpleFeatureImpl(values, type, new FeatureIdImpl(id), false));
    }
    return new ListFeatureCollection(type, features);
  }
}
