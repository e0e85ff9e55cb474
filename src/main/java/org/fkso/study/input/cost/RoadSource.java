package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.distance.Points;
import org.fkso.distance.Reprojection;
import org.fkso.distance.road.Oneway;
import org.fkso.distance.road.Road;
import org.fkso.distance.road.RoadNetwork;
import org.fkso.distance.road.RoadOptions;
import org.fkso.distance.road.Speeds;
import org.fkso.layer.Layers;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Extent;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A road network. It keeps the graph of its last run, so runs that share this object and their road
 * options build the graph once.
 */
public final class RoadSource {
  /** The graph, where it lies, and what the planner should know about it. */
  record Graph(RoadNetwork network, Extent extent, List<String> warnings) {}

  private record Recipe(String crs, String oneway, String speed, RoadOptions options) {}

  private final SimpleFeatureCollection lines;
  private final String name;
  private final String defaultOneway;
  private final List<String> readWarnings;
  private @Nullable Recipe recipe;
  private @Nullable Graph graph;

  private RoadSource(
      SimpleFeatureCollection lines, String name, String defaultOneway, List<String> readWarnings) {
    this.lines = lines;
    this.name = name;
    this.defaultOneway = defaultOneway;
    this.readWarnings = readWarnings;
  }

  /** The roads of a line layer. Lines join where they share a vertex. */
  public static RoadSource of(SimpleFeatureCollection lines) {
    return new RoadSource(lines, Source.Role.ROADS.noun, "", List.of());
  }

  /**
   * Reads the drivable ways of an {@code .osm.pbf} file. Their one-way rules apply with no option.
   * The field {@code maxspeed} holds each way's limit, or else the usual speed of its class.
   *
   * @throws FksoException when the file cannot be read
   */
  public static RoadSource ofOpenStreetMap(Path pbf) {
    List<String> warnings = new ArrayList<>();
    SimpleFeatureCollection lines = Layers.read(pbf, null, null, "--roads", warnings::add);
    return new RoadSource(lines, pbf.toString(), "oneway", warnings);
  }

  /** Gives the roads the name by which messages call them, such as their file's name. */
  public RoadSource named(String name) {
    return new RoadSource(lines, name, defaultOneway, readWarnings);
  }

  /** The roads as features, to draw them. */
  public SimpleFeatureCollection lines() {
    return lines;
  }

  public String name() {
    return name;
  }

  synchronized Graph graph(OptionValues options) {
    Recipe wanted =
        new Recipe(
            options.text(Option.ROADS_CRS),
            options.get(Option.ONEWAY).orElse(defaultOneway),
            options.text(Option.SPEED),
            new RoadOptions(
                options.isSet(Option.SPEED),
                options.number(Option.DEFAULT_SPEED),
                options.is(Option.DIRECTION, "to-site"),
                options.number(Option.JOIN_TOLERANCE),
                options.isSet(Option.JOIN_CROSSINGS)));
    if (graph == null || !wanted.equals(recipe)) {
      graph = null;
      graph = build(wanted, options);
      recipe = wanted;
    }
    return graph;
  }

  private Graph build(Recipe recipe, OptionValues options) {
    Source source = Source.of(Source.Role.ROADS, lines).named(name);
    source.requireRows();
    if (!source.hasGeometry()) {
      throw badInput("There is no geometry in " + name + ". --roads takes a layer of lines.");
    }
    CoordinateReferenceSystem crs = source.crs(options);
    if (crs == null) {
      throw source.noCrs("");
    }
    List<String> warnings = new ArrayList<>(readWarnings);
    Reprojection toLonLat = Reprojection.toLonLat(crs);
    toLonLat.warning().ifPresent(warnings::add);
    List<Road> roads = read(source, toLonLat, recipe, warnings::add);
    RoadNetwork network = RoadNetwork.of(roads, recipe.options());
    warnOfPieces(network, warnings::add);
    return new Graph(network, Extent.of(source, ends(roads)), warnings);
  }

  private List<Road> read(
      Source source, Reprojection toLonLat, Recipe recipe, Consumer<String> warnings) {
    int onewayField = recipe.oneway().isEmpty() ? -1 : source.field("--oneway", recipe.oneway());
    if (onewayField < 0) {
      source.fieldNames().stream()
          .filter(Oneway::looksLikeField)
          .findFirst()
          .map(
              field ->
                  "Every road counts as two-way, but %s has a field %s. To obey it, add --oneway %s."
                      .formatted(name, Words.quote(field), field))
          .ifPresent(warnings);
    }
    double sameSpeed = Cells.number(recipe.speed());
    double defaultSpeed = recipe.options().defaultSpeedKmh();
    boolean byField = recipe.options().minutes() && Double.isNaN(sameSpeed);
    int speedField = byField ? source.field("--speed", recipe.speed()) : -1;
    List<Road> roads = new ArrayList<>(source.size());
    for (int row = 0; row < source.size(); row++) {
      if (source.geometry(row).getDimension() != 1) {
        throw badInput(
            "%s is a %s. --roads takes a layer of lines."
                .formatted(source.where(row), source.geometry(row).getGeometryType()));
      }
      Oneway oneway =
          onewayField < 0
              ? Oneway.BOTH
              : Oneway.parse(source.value(row, onewayField), source.where(row, onewayField));
      double speed = Double.isNaN(sameSpeed) ? defaultSpeed : sameSpeed;
      if (byField) {
        speed = Speeds.parse(source.value(row, speedField), speed, source.where(row, speedField));
      }
      roads.add(new Road(toLonLat.apply(source.geometry(row), source.where(row)), oneway, speed));
    }
    return roads;
  }

  private static Points ends(List<Road> roads) {
    double[] x = new double[2 * roads.size()];
    double[] y = new double[x.length];
    for (int end = 0; end < x.length; end += 2) {
      Coordinate[] line = roads.get(end / 2).lines().getCoordinates();
      x[end] = line[0].x;
      y[end] = line[0].y;
      x[end + 1] = line[line.length - 1].x;
      y[end + 1] = line[line.length - 1].y;
    }
    return new Points(x, y);
  }

  private void warnOfPieces(RoadNetwork network, Consumer<String> warnings) {
    if (network.pieceCount() <= 1 && network.usablePieceCount() <= 1) {
      return;
    }
    String split =
        network.usablePieceCount() > 1
            ? " Points join %s large parts, so some clients cannot reach some sites."
                .formatted(network.usablePieceCount())
            : "";
    warnings.accept(
        ("The road network of %s is in %s, and %s of its %s vertices lie on scraps that no point"
                + " joins.%s If they should connect, --join-tolerance METRES closes small gaps and"
                + " --join-crossings joins lines that cross.")
            .formatted(
                name,
                Words.count(Math.max(network.pieceCount(), network.usablePieceCount()), "piece"),
                Words.number(network.unusableVertexCount()),
                Words.number(network.vertexCount()),
                split));
  }
}
