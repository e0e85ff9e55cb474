package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.distance.Points;
import org.fkso.distance.StraightCosts;
import org.fkso.distance.road.RoadCosts;
import org.fkso.model.Costs;
import org.fkso.model.Workers;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Extent;
import org.fkso.study.input.place.Places;
import org.fkso.study.input.place.Source;
import org.fkso.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** The costs between the clients and the sites, of the kind that the options choose. */
public final class CostSource {
  /** Beyond this, the straight way to the road is a notable part of a trip. */
  private static final double FAR_FROM_ROAD_METRES = 500;

  private final Places clients;
  private final Places sites;
  private final OptionValues options;
  private final Consumer<String> warnings;
  private final Costs costs;
  private final String unit;

  public CostSource(
      Places clients,
      Places sites,
      @Nullable RoadSource roads,
      @Nullable Source barriers,
      @Nullable MatrixSource matrix,
      OptionValues options,
      Workers workers,
      Consumer<String> warnings) {
    this.clients = clients;
    this.sites = sites;
    this.options = options;
    this.warnings = warnings;
    if (matrix != null) {
      costs = matrix.costs(clients.source(), sites.source(), options, workers, warnings);
      unit = Words.UNKNOWN_UNIT;
    } else if (options.is(Option.METRIC, "planar")) {
      costs = planarCosts(workers);
      unit = clients.planarUnit();
    } else {
      costs = earthCosts(roads, workers);
      unit = options.isSet(Option.SPEED) ? "min" : "m";
    }
  }

  private Costs planarCosts(Workers workers) {
    Points points = clients.points();
    if (clients.isInAngles()) {
      throw badInput(
          ("--metric planar would measure in degrees, because %s has longitude and latitude."
                  + " Leave it out to get metres, or project the layer first.")
              .formatted(clients.source().name()));
    }
    Points sitePoints = sites.inSystemOf(clients);
    if (isOnEarth(clients.crs()) && isOnEarth(sites.crs())) {
      extent(clients, clients.lonLat(warnings))
          .requireNear(extent(sites, sites.lonLat(warnings)), options, warnings);
    } else if (looksLikeDegrees(points)) {
      warnings.accept(
          ("The coordinates of %s may be degrees, which planar distance distorts. If they are,"
                  + " leave out --metric planar and give --clients-crs and --sites-crs EPSG:4326.")
              .formatted(clients.source().name()));
    }
    return StraightCosts.planar(points, sitePoints, workers);
  }

  private static boolean isOnEarth(@Nullable CoordinateReferenceSystem crs) {
    return crs != null && CRS.getProjectedCRS(crs) != null;
  }

  /** In the range of longitude and latitude, away from the origin, and close together. */
  private static boolean looksLikeDegrees(Points points) {
    var x = IntStream.range(0, points.size()).mapToDouble(points::x).summaryStatistics();
    var y = IntStream.range(0, points.size()).mapToDouble(points::y).summaryStatistics();
    double width = Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    return Math.max(-x.getMin(), x.getMax()) <= 180
        && Math.max(-y.getMin(), y.getMax()) <= 90
        && width > 0
        && Math.hypot(x.getAverage(), y.getAverage()) > 2 * width;
  }

  private static Extent extent(Places places, Points lonLat) {
    return Extent.of(places.source(), lonLat);
  }

  private Costs earthCosts(@Nullable RoadSource roads, Workers workers) {
    Points clientPoints = clients.lonLat(warnings);
    Points sitePoints = sites.lonLat(warnings);
    Extent clientExtent = extent(clients, clientPoints);
    clientExtent.requireNear(extent(sites, sitePoints), options, warnings);
    if (roads == null) {
      return StraightCosts.geodesic(clientPoints, sitePoints, workers);
    }
    RoadSource.Graph graph = roads.graph(options);
    clientExtent.requireNear(graph.extent(), options, warnings);
    graph.warnings().forEach(warnings);
    RoadCosts costs = graph.network().costs(clientPoints, sitePoints, workers);
    warnIfFarFromRoads(clients, "client", costs::clientMetresToRoad);
    warnIfFarFromRoads(sites, "site", costs::siteMetresToRoad);
    return costs;
  }

  private void warnIfFarFromRoads(Places places, String noun, IntToDoubleFunction metres) {
    int far = 0;
    int farthest = 0;
    for (int i = 0; i < places.size(); i++) {
      far += metres.applyAsDouble(i) > FAR_FROM_ROAD_METRES ? 1 : 0;
      farthest = metres.applyAsDouble(i) > metres.applyAsDouble(farthest) ? i : farthest;
    }
    if (far > 0) {
      warnings.accept(
          ("%s more than %s m from a usable road; the farthest is %s, at %s m. The straight way"
                  + " there counts, and the field fk_to_road gives it. If a nearer road is cut off,"
                  + " --join-tolerance or --join-crossings may connect it.")
              .formatted(
                  Words.count(far, noun) + (far == 1 ? " lies" : " lie"),
                  Words.number(FAR_FROM_ROAD_METRES),
                  places.ids().get(farthest),
                  Words.number(Math.rint(metres.applyAsDouble(farthest)))));
    }
  }

  public Costs costs() {
    return costs;
  }

  /** {@code m}, {@code min}, the planar unit, or {@link Words#UNKNOWN_UNIT}. */
  public String unit() {
    return unit;
  }
}
