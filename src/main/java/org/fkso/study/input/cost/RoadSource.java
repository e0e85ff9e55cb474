package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.distance.Points;
import org.fkso.distance.Reprojection;
import org.fkso.distance.road.Obstacles;
import org.fkso.distance.road.Obstacles.TurnRule;
import org.fkso.distance.road.Road;
import org.fkso.distance.road.RoadNetwork;
import org.fkso.distance.road.RoadOptions;
import org.fkso.distance.road.RoadOptions.JoinRule;
import org.fkso.layer.osm.OsmExtract;
import org.fkso.layer.osm.OsmReader;
import org.fkso.layer.osm.profile.TravelMode;
import org.fkso.option.OptionValues;
import org.fkso.option.Topic;
import org.fkso.study.input.place.Extent;
import org.fkso.study.input.place.Source;
import org.fkso.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A road network. It keeps the graph of its last run, so runs that share this object, their road
 * options and their barriers build the graph once.
 */
public final class RoadSource {
  /** All that the graph depends on: the road options as they were typed, and the barriers. */
  private record GraphRecipe(List<String> options, List<Geometry> barriers) {}

  private final SimpleFeatureCollection lines;
  private final @Nullable OsmExtract extract;
  private final String name;
  private final List<String> readWarnings;
  private @Nullable GraphRecipe recipe;
  private @Nullable RoadGraph graph;

  private RoadSource(
      SimpleFeatureCollection lines,
      @Nullable OsmExtract extract,
      String name,
      List<String> readWarnings) {
    this.lines = lines;
    this.extract = extract;
    this.name = name;
    this.readWarnings = readWarnings;
  }

  /** The roads of a line layer. Lines join where they share a vertex. */
  public static RoadSource of(SimpleFeatureCollection lines) {
    return new RoadSource(lines, null, Source.Role.ROADS.noun, List.of());
  }

  /** Reads the ways of an {@code .osm.pbf} file for every mode. Without one, a run is by car. */
  public static RoadSource ofOpenStreetMap(Path pbf) {
    List<String> warnings = new ArrayList<>();
    OsmExtract extract = OsmReader.readExtract(pbf, warnings::add);
    return new RoadSource(extract.ways(), extract, pbf.toString(), warnings);
  }

  /** Gives the roads the name by which messages call them, such as their file's name. */
  public RoadSource named(String name) {
    return new RoadSource(lines, extract, name, readWarnings);
  }

  /** The roads as features, to draw them. Of an {@code .osm.pbf}, those that a car may use. */
  public SimpleFeatureCollection lines() {
    return extract == null ? lines : extract.drivable();
  }

  public String name() {
    return name;
  }

  /** Whether the options make the costs along roads minutes, and not metres. */
  static boolean inMinutes(OptionValues options) {
    return options.isSet(Option.SPEED) || options.isSet(Option.ROAD_TIME);
  }

  synchronized RoadGraph graph(OptionValues options, @Nullable Source barriers) {
    List<String> typed =
        Arrays.stream(Option.values())
            .filter(option -> option.spec().topic() == Topic.ROADS || option == Option.ROADS_CRS)
            .filter(option -> option != Option.SHOW_ROADS)
            .map(options::typed)
            .toList();
    GraphRecipe wanted =
        new GraphRecipe(typed, barriers == null ? List.of() : inLonLat(barriers, options));
    if (graph == null || !wanted.equals(recipe)) {
      graph = null;
      graph = build(options, barriers, wanted.barriers());
      recipe = wanted;
    }
    return graph;
  }

  /** Barriers with no coordinate system of their own are in that of {@code --roads-crs}. */
  private static List<Geometry> inLonLat(Source barriers, OptionValues options) {
    if (barriers.size() > 0 && !barriers.hasGeometry()) {
      throw badInput(
          "There is no geometry in %s. --barriers takes points, lines or polygons."
              .formatted(barriers.name()));
    }
    CoordinateReferenceSystem own = barriers.type().getCoordinateReferenceSystem();
    CoordinateReferenceSystem crs = own == null ? barriers.crs(options) : own;
    if (barriers.size() == 0) {
      return List.of();
    }
    if (crs == null) {
      throw barriers.noCrs(" That then holds for the roads too.");
    }
    Reprojection toLonLat = Reprojection.toLonLat(crs);
    List<Geometry> shapes = new ArrayList<>();
    for (int row = 0; row < barriers.size(); row++) {
      shapes.add(
          barriers.feature(row).getDefaultGeometry() instanceof Geometry shape
              ? toLonLat.apply(shape, barriers.where(row))
              : new GeometryFactory().createPoint());
    }
    return shapes;
  }

  private RoadGraph build(OptionValues options, @Nullable Source barriers, List<Geometry> shapes) {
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
    RowProfile profile = new RowProfile(source, extract != null, options, warnings::add);
    RoadFieldHints.warn(source, profile, options, warnings::add);
    RoadLayerReader reader = new RoadLayerReader(source, toLonLat, profile, options, warnings::add);
    TravelMode mode = profile.mode;
    if (reader.roads.isEmpty() && reader.leftOutMetres > 0) {
      throw badInput(
          mode == null
              ? "Every road of %s is closed. Check --oneway and --road-time.".formatted(name)
              : "%s holds no road that is open with --mode %s. Choose another mode, or other roads."
                  .formatted(name, mode.name().toLowerCase(Locale.ROOT)));
    }
    RoadNetwork network =
        RoadNetwork.of(
            reader.roads, obstacles(mode, reader.blocked, shapes), roadOptions(profile, options));
    if (barriers != null) {
      warnOfIdle(barriers, network.idleBarriers(), warnings::add);
    }
    return new RoadGraph(
        network,
        Extent.of(source, ends(reader.roads)),
        mode,
        network.lengths(reader.guessed::get),
        reader.leftOutMetres,
        warnings);
  }

  private static RoadOptions roadOptions(RowProfile profile, OptionValues options) {
    JoinRule byMode = profile.mode == null ? JoinRule.LARGE_PIECES : JoinRule.ISLANDS_TOO;
    return new RoadOptions(
        inMinutes(options),
        profile.speeds.defaultKmh,
        options.is(Option.DIRECTION, "to-site"),
        options.number(Option.JOIN_TOLERANCE),
        options.isSet(Option.JOIN_CROSSINGS),
        options.isSet(Option.JOIN_NEAREST) ? JoinRule.NEAREST : byMode);
  }

  private Obstacles obstacles(
      @Nullable TravelMode mode, List<Coordinate> blocked, List<Geometry> barriers) {
    if (extract == null || mode == null) {
      return new Obstacles(blocked, List.of(), barriers);
    }
    List<TurnRule> turns =
        extract.carTurns().stream()
            .map(turn -> new TurnRule(turn.from(), turn.via(), turn.to(), turn.only()))
            .toList();
    return new Obstacles(
        extract.blockedNodes(mode), mode == TravelMode.CAR ? turns : List.of(), barriers);
  }

  private static void warnOfIdle(Source barriers, int[] idle, Consumer<String> warnings) {
    if (barriers.size() == 0) {
      warnings.accept(
          "There is no feature in %s, so no road is closed.".formatted(barriers.name()));
    } else if (idle.length > 0) {
      warnings.accept(
          ("%s meets no road, and closes none (%s in all). Draw it across the road, or as a point"
                  + " within %s m of it.")
              .formatted(
                  barriers.where(idle[0]),
                  Words.count(idle.length, "such barrier"),
                  Words.number(Obstacles.POINT_METRES)));
    }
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
}
