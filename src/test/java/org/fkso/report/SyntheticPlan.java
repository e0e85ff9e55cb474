package org.fkso.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.PlanListener;
import org.fkso.option.OptionValues;
import org.fkso.report.scene.Scene;
import org.fkso.study.Planner;
import org.fkso.study.input.StudyInputs;
import org.fkso.study.input.cost.MatrixSource;
import org.fkso.study.input.cost.RoadSource;
import org.fkso.study.input.place.InputLayers;
import org.fkso.study.input.place.Source;
import org.fkso.study.result.PlanResult;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The plan that some given sites make at a given radius, or another question about them. Places lie
 * on a flat sheet in metres, which {@link #at} pins to the earth.
 */
final class SyntheticPlan {
  static final String MARKUP = "</script><b>x";
  static final GeometryFactory SHAPES = new GeometryFactory();
  private static final String WARNING =
      "A warning about <!-- <script> and {{data}} in /home/planner/homes.csv";

  private record Candidate(String id, String name, double x, double y, int open, int exists) {}

  private record Home(String id, double x, double y, int need, double weight) {}

  private Command command = Command.EVALUATE;
  private OptionValues options;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Home> homes = new ArrayList<>();
  private final List<Object[]> standards = new ArrayList<>();
  private CoordinateReferenceSystem crs;
  private Coordinate origin;
  private boolean located = true;
  private boolean flooded;

  ListFeatureCollection clients;
  ListFeatureCollection sites;
  ListFeatureCollection roads;
  PlanResult result;

  SyntheticPlan(double radius) {
    options = OptionValues.NONE.with(Option.RADIUS, radius).with(Option.OPEN, "open");
  }

  /** Asks this instead, with the options given as names and values. */
  SyntheticPlan asking(Command other, Object... namesAndValues) {
    command = other;
    options = OptionValues.NONE;
    return with(namesAndValues);
  }

  SyntheticPlan with(Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      options = options.with((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return this;
  }

  /**
   * Radius 1,000. Sites are capitals, B exists, C is not chosen, and client d needs two sites.
   *
   * <pre>
   *   a   A   b  d  B   c        far
   *           C               never (needs 3)
   * </pre>
   */
  static SyntheticPlan street() {
    return new SyntheticPlan(1000)
        .site(MARKUP, "", 0, 0, 1, 0)
        .site("B", "Straße & <i>Söhne</i>", 1200, 0, 1, 1)
        .site("C", "", 500, -600, 0, 0)
        .client("a", -900, 0, 1, 10)
        .client("b", 300, 0, 1, 20)
        .client("d", 700, 0, 2, 40)
        .client("c", 1700, 0, 1, 80)
        .client("far", 3000, 0, 1, 160)
        .client("never", 2500, -600, 3, 320);
  }

  /**
   * The street as a road at 60 km/h, closed at 2,200 and at 2,800, with every layer that a plan can
   * have.
   */
  static SyntheticPlan flooded() {
    SyntheticPlan plan =
        street()
            .at(9.5, 47)
            .with(
                "radius",
                1,
                "speed",
                60,
                "site-delay",
                "3s",
                "districts",
                true,
                "bands",
                "1,2",
                "show-roads",
                true);
    plan.flooded = true;
    return plan.withRoad("id:s", -900, 0, 3000, 0);
  }

  /** Seeded clients and sites in a square; every other site is open. */
  static SyntheticPlan scattered(int clients, int sites, double side, double radius) {
    var random = new Random(1);
    var plan = new SyntheticPlan(radius);
    for (int s = 0; s < sites; s++) {
      double x = side * (random.nextDouble() - 0.5);
      plan.site("s" + s, "", x, side * (random.nextDouble() - 0.5), s % 2, 0);
    }
    for (int c = 0; c < clients; c++) {
      double x = side * (random.nextDouble() - 0.5);
      plan.client("c" + c, x, side * (random.nextDouble() - 0.5), c % 5 == 0 ? 2 : 1, 1);
    }
    return plan;
  }

  SyntheticPlan site(String id, String name, double x, double y, int open, int exists) {
    candidates.add(new Candidate(id, name, x, y, open, exists));
    return this;
  }

  SyntheticPlan client(String id, double x, double y, int need, double weight) {
    homes.add(new Home(id, x, y, need, weight));
    return this;
  }

  SyntheticPlan at(double lon, double lat) {
    crs = DefaultGeographicCRS.WGS84;
    origin = new Coordinate(lon, lat);
    return this;
  }

  SyntheticPlan withStandard(String name, double radius, String serve) {
    standards.add(new Object[] {name, radius, 1, serve});
    return this;
  }

  SyntheticPlan withoutGeometry() {
    located = false;
    return this;
  }

  SyntheticPlan build() {
    clients = layer("id:s need:i people:d side:s limit:d");
    for (Home home : homes) {
      boolean west = home.x() < 1000;
      add(
          clients,
          point(home.x(), home.y()),
          home.id(),
          home.need(),
          home.weight(),
          west ? "west" : "east",
          west ? 800 : 2000);
    }
    sites = layer("id:s name:s open:i exists:i price:d");
    for (Candidate site : candidates) {
      add(
          sites,
          point(site.x(), site.y()),
          site.id(),
          site.name(),
          site.open(),
          site.exists(),
          100 + 50 * sites.size());
    }
    return plan();
  }

  /** Plans again, after a test has changed the layers. */
  SyntheticPlan plan() {
    result = plans().get(0);
    return this;
  }

  List<PlanResult> plans() {
    StudyInputs inputs =
        StudyInputs.of(
                new InputLayers(
                    Source.of(Source.Role.CLIENTS, clients).named("/home/planner/homes.csv"),
                    Source.of(Source.Role.SITES, sites),
                    null))
            .withWarnings(List.of(WARNING));
    OptionValues all =
        options
            .with(Option.NEED, "need")
            .with(Option.WEIGHT, "people")
            .with(Option.THREADS, 1)
            .with(Option.CLIENT_ID, "id")
            .with(Option.SITE_ID, "id");
    if (!all.isSet(Option.BEFORE) && candidates.stream().anyMatch(site -> site.exists() == 1)) {
      all = all.with(Option.EXISTING, "exists");
    }
    if (!standards.isEmpty()) {
      ListFeatureCollection table = layer("name:s radius:d need:i serve:s");
      standards.forEach(row -> add(table, null, row));
      inputs = inputs.withStandards(Source.of(Source.Role.STANDARDS, table));
    }
    if (flooded) {
      ListFeatureCollection barriers = layer("id:s");
      add(barriers, line(2200, -100, 2200, 100), "stream");
      add(barriers, point(2800, 0), "gate");
      inputs =
          inputs
              .withRoads(RoadSource.of(roads))
              .withBarriers(Source.of(Source.Role.BARRIERS, barriers));
    }
    if (!located) {
      inputs = inputs.withMatrix(MatrixSource.of(matrix()));
    } else if (crs == null) {
      all = all.with(Option.METRIC, "planar");
    } else {
      all = all.with(Option.ALLOW_FAR, true);
    }
    return Planner.plans(command, inputs, all, PlanListener.NONE);
  }

  private ListFeatureCollection matrix() {
    ListFeatureCollection matrix = layer("client:s site:s cost:d");
    for (Home home : homes) {
      for (Candidate site : candidates) {
        add(
            matrix,
            null,
            home.id(),
            site.id(),
            Math.hypot(home.x() - site.x(), home.y() - site.y()));
      }
    }
    return matrix;
  }

  /** A road that is only drawn: the costs stay straight lines. */
  SyntheticPlan withRoad(String fields, double x0, double y0, double x1, double y1) {
    roads = layer(fields);
    add(roads, line(x0, y0, x1, y1), "1");
    return this;
  }

  Scene scene() {
    return Scene.read(result, roads);
  }

  byte[] draw(MapFormat format) throws IOException {
    var out = new ByteArrayOutputStream();
    new Report(result, roads).write(format, out);
    return out.toByteArray();
  }

  private Geometry point(double x, double y) {
    return pinned(SHAPES.createPoint(new Coordinate(x, y)));
  }

  private Geometry line(double x0, double y0, double x1, double y1) {
    return pinned(
        SHAPES.createLineString(new Coordinate[] {new Coordinate(x0, y0), new Coordinate(x1, y1)}));
  }

  private Geometry pinned(Geometry flat) {
    if (origin == null) {
      return flat;
    }
    Geometry shape = flat.copy();
    // The metres per degree on the ellipsoid, and a little more, so that 500 m rounds up to 500.
    double bulge = 1 - 0.00669438 * Math.pow(Math.sin(Math.toRadians(origin.y)), 2);
    double across = 1.00002 * Math.toRadians(6_378_137) / Math.sqrt(bulge);
    double perLongitude = across * Math.cos(Math.toRadians(origin.y));
    double perLatitude = across * (1 - 0.00669438) / bulge;
    for (Coordinate at : shape.getCoordinates()) {
      at.x = Math.IEEEremainder(origin.x + at.x / perLongitude, 360);
      at.y = origin.y + at.y / perLatitude;
    }
    shape.geometryChanged();
    return shape;
  }

  private ListFeatureCollection layer(String fields) {
    var type = new SimpleFeatureTypeBuilder();
    type.setName("layer");
    type.setCRS(crs);
    if (located) {
      type.add("geometry", Geometry.class);
    }
    for (String field : fields.split(" ", -1)) {
      Class<?> number = field.endsWith(":i") ? Integer.class : Double.class;
      type.add(
          field.substring(0, field.length() - 2), field.endsWith(":s") ? String.class : number);
    }
    return new ListFeatureCollection(type.buildFeatureType());
  }

  private void add(ListFeatureCollection layer, Geometry shape, Object... values) {
    SimpleFeatureType type = layer.getSchema();
    var row = new SimpleFeatureBuilder(type);
    if (located) {
      row.add(shape);
    }
    row.addAll(values);
    layer.add(row.buildFeature(Integer.toString(layer.size())));
  }
}
