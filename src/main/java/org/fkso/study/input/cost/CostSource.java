package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.distance.DelayedCosts;
import org.fkso.distance.Points;
import org.fkso.distance.StraightAreas;
import org.fkso.distance.area.ServiceAreas;
import org.fkso.distance.road.RoadAreas;
import org.fkso.distance.road.RoadCosts;
import org.fkso.model.Costs;
import org.fkso.model.Workers;
import org.fkso.option.NumberLists;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Extent;
import org.fkso.study.input.place.Places;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Quantity;
import org.fkso.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** The costs between the clients and the sites, of the kind that the options choose. */
public final class CostSource {
  /** No one plans trips along roads that are this short, but many plan for this many minutes. */
  private static final double FEW_METRES = 20;

  private final Places clients;
  private final Places sites;
  private final OptionValues options;
  private final Consumer<String> warnings;
  private final Workers workers;
  private final String unit;
  private final double[] delays;
  private final double[] bands;
  private final Costs costs;
  private @Nullable ServiceAreas areas;
  private @Nullable RoadGraph graph;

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
    this.workers = workers;
    boolean planar = options.is(Option.METRIC, "planar");
    if (matrix != null) {
      unit = Words.UNKNOWN_UNIT;
    } else {
      unit = planar ? clients.planarUnit() : RoadSource.inMinutes(options) ? "min" : "m";
    }
    delays = delays();
    bands =
        NumberLists.costs(options.text(Option.BANDS)).orElse(List.of()).stream()
            .mapToDouble(cost -> cost.in(unit, "--bands"))
            .sorted()
            .distinct()
            .toArray();
    if (matrix != null) {
      Costs given = matrix.costs(clients.source(), sites.source(), options, workers, warnings);
      costs = DelayedCosts.ofMatrix(given, delays, workers);
    } else {
      costs = planar ? planarCosts() : earthCosts(roads, barriers);
    }
    if (roads != null && unit.equals("m")) {
      List.of(Option.RADIUS, Option.BANDS, Option.SITE_DELAY).forEach(this::warnIfMeantAsMinutes);
    }
  }

  private void warnIfMeantAsMinutes(Option option) {
    String typed = options.get(option).orElse("");
    List<Quantity> given = NumberLists.costs(typed).orElse(List.of());
    if (!given.isEmpty()
        && given.stream().allMatch(cost -> cost.unit().isEmpty() && cost.amount() <= FEW_METRES)) {
      warnings.accept(
          ("%s %s is in metres, as the costs are. If you mean minutes, add --speed or --road-time;"
                  + " if not, write the unit, as in %sm.")
              .formatted(option.dashed(), typed, typed));
    }
  }

  /** Each site's {@code --site-delay}, in the unit of the costs. An empty cell is none. */
  private double[] delays() {
    double[] own = new double[sites.size()];
    Optional<Quantity> same = Quantity.parse(options.get(Option.SITE_DELAY).orElse("0"));
    if (same.isPresent()) {
      Arrays.fill(own, same.get().in(unit, "--site-delay"));
      return own;
    }
    Source source = sites.source();
    int field = source.field(Option.SITE_DELAY, options);
    for (int site = 0; site < own.length; site++) {
      Object cell = source.value(site, field);
      Optional<Quantity> delay = Quantity.parse(Cells.isEmpty(cell) ? 0 : cell);
      if (delay.isEmpty()) {
        throw badInput(
            "%s has %s, which is no delay. Give a number from 0, or nothing for none."
                .formatted(source.where(site, field), Words.quote(Cells.text(cell))));
      }
      own[site] = delay.get().in(unit, source.where(site, field));
    }
    return own;
  }

  private Costs straightCosts(boolean geodesic, Points clientPoints, Points sitePoints) {
    StraightAreas straight = new StraightAreas(geodesic, clientPoints, sitePoints, delays, workers);
    areas = straight;
    return straight.costsTo(clientPoints);
  }

  private Costs planarCosts() {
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
    CoordinateReferenceSystem crs = clients.crs();
    if (crs != null && isOnEarth(crs)) {
      PlanarStretch.warning(clients, crs).ifPresent(warnings);
    }
    return straightCosts(false, points, sitePoints);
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

  private Costs earthCosts(@Nullable RoadSource roads, @Nullable Source barriers) {
    Points clientPoints = clients.lonLat(warnings);
    Points sitePoints = sites.lonLat(warnings);
    Extent clientExtent = extent(clients, clientPoints);
    clientExtent.requireNear(extent(sites, sitePoints), options, warnings);
    if (roads == null) {
      return straightCosts(true, clientPoints, sitePoints);
    }
    RoadGraph read = roads.graph(options, barriers);
    clientExtent.requireNear(read.extent(), options, warnings);
    read.warnings().forEach(warnings);
    RoadCosts along = read.network().costs(clientPoints, sitePoints, delays, workers);
    boolean joinsAny = options.isSet(Option.JOIN_NEAREST);
    JoinWarnings.ofPieces(roads.name(), read.network(), along, joinsAny, warnings);
    JoinWarnings.ofPoints(clients, along.clients(), "client", warnings);
    JoinWarnings.ofPoints(sites, along.sites(), "site", warnings);
    graph = read;
    areas = new RoadAreas(along);
    return along;
  }

  /** The costs of {@code --bands} in the unit of the costs, rising. */
  public double[] bands() {
    return bands.clone();
  }

  /** Empty for a matrix, which knows the cost of no other place. */
  public Optional<ServiceAreas> areas() {
    return Optional.ofNullable(areas);
  }

  /** The roads as they were read; empty when the costs are of another kind. */
  public Optional<RoadGraph> roads() {
    return Optional.ofNullable(graph);
  }

  /** The size of the road network; zero when the costs are of another kind. */
  public int roadVertexCount() {
    return graph == null ? 0 : graph.network().vertexCount();
  }

  public Costs costs() {
    return costs;
  }

  /** {@code m}, {@code min}, the planar unit, or {@link Words#UNKNOWN_UNIT}. */
  public String unit() {
    return unit;
  }
}
