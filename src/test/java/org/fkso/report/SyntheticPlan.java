package org.fkso.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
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
 * Result layers worked out by brute force for a given radius. Places lie on a flat sheet in metres,
 * which {@link #at} pins to the earth. Sites come first, then clients.
 */
final class SyntheticPlan {
  static final String MARKUP = "</script><b>x";
  static final GeometryFactory SHAPES = new GeometryFactory();
  private static final double METRES_PER_DEGREE = 111_195;

  private record Candidate(String id, String name, double x, double y, int open, int exists) {}

  private record Home(String id, double x, double y, int need, double weight) {}

  private final double radius;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Home> homes = new ArrayList<>();
  private CoordinateReferenceSystem crs;
  private Coordinate origin;
  private boolean located = true;

  ListFeatureCollection clients;
  ListFeatureCollection sites;
  ListFeatureCollection links;
  ListFeatureCollection coverage;
  ListFeatureCollection roads;

  SyntheticPlan(double radius) {
    this.radius = radius;
  }

  /**
   * Radius 1,000. Sites are capitals, C is closed, and client d needs two sites.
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

  SyntheticPlan withoutGeometry() {
    located = false;
    return this;
  }

  SyntheticPlan build() {
    clients =
        layer(
            "fk_id:s fk_served:i fk_status:s fk_need:i fk_weight:d fk_reach:d fk_site1:s fk_site2:s"
                + " fk_site3:s fk_next:s fk_next_d:d");
    sites =
        layer(
            "fk_id:s name:s fk_open:i fk_exists:i fk_clients:i fk_weight:d fk_lost:i fk_lost_w:d"
                + " fk_backup:i fk_worst:d");
    links = layer("client:s site:s rank:i cost:d");
    double[][] tally = new double[candidates.size()][5];
    homes.forEach(home -> addClient(home, tally));
    for (int s = 0; s < candidates.size(); s++) {
      Candidate site = candidates.get(s);
      double[] t = tally[s];
      add(
          sites,
          point(site.x(), site.y()),
          site.id(),
          site.name(),
          site.open(),
          site.exists(),
          (int) t[0],
          t[1],
          (int) t[2],
          t[3],
          (int) (t[0] - t[2]),
          Double.isFinite(t[4]) ? t[4] : null);
    }
    return this;
  }

  /** A site's tally: clients, weight, lost clients, lost weight, worst cost. */
  private void addClient(Home home, double[][] tally) {
    double[] cost =
        candidates.stream()
            .mapToDouble(
                s -> Math.sqrt(Math.pow(s.x() - home.x(), 2) + Math.pow(s.y() - home.y(), 2)))
            .toArray();
    List<Integer> near =
        IntStream.range(0, cost.length)
            .filter(s -> candidates.get(s).open() == 1)
            .boxed()
            .sorted(Comparator.comparingDouble(s -> cost[s]))
            .toList();
    int need = home.need();
    Double reach = near.size() >= need ? cost[near.get(need - 1)] : null;
    boolean served = reach != null && reach <= radius;
    String[] ids = new String[3];
    for (int rank = 0; rank < near.size(); rank++) {
      int s = near.get(rank);
      Candidate site = candidates.get(s);
      double without =
          near.size() == 1 ? Double.POSITIVE_INFINITY : cost[near.get(rank == 0 ? 1 : 0)];
      if (served) {
        tally[s][4] = Math.max(tally[s][4], without);
      }
      if (rank < need) {
        ids[rank] = site.id();
      }
      if (rank < need && served) {
        tally[s][0]++;
        tally[s][1] += home.weight();
        tally[s][2] += without > radius ? 1 : 0;
        tally[s][3] += without > radius ? home.weight() : 0;
        add(
            links,
            line(home.x(), home.y(), site.x(), site.y()),
            home.id(),
            site.id(),
            rank + 1,
            cost[s]);
      }
    }
    boolean more = near.size() > need;
    String unserved = reach == null ? "unreachable" : "outlier";
    add(
        clients,
        point(home.x(), home.y()),
        home.id(),
        served ? 1 : 0,
        served ? "served" : unserved,
        need,
        home.weight(),
        reach,
        ids[0],
        ids[1],
        ids[2],
        more ? candidates.get(near.get(need)).id() : null,
        more ? cost[near.get(need)] : null);
  }

  SyntheticPlan withCoverage() {
    Geometry none = SHAPES.createPolygon();
    Geometry[] atLeast = {none, none, none, none};
    for (Candidate site : candidates) {
      if (site.open() == 1) {
        Geometry disc = SHAPES.createPoint(new Coordinate(site.x(), site.y())).buffer(radius, 16);
        for (int n = 2; n >= 0; n--) {
          atLeast[n] = atLeast[n].union(n == 0 ? disc : atLeast[n - 1].intersection(disc));
        }
      }
    }
    coverage = layer("fk_count:i");
    for (int n = 0; n < 3; n++) {
      add(coverage, pinned(atLeast[n].difference(atLeast[n + 1])), n + 1);
    }
    return this;
  }

  SyntheticPlan withRoad(String fields, double x0, double y0, double x1, double y1) {
    roads = layer(fields);
    add(roads, line(x0, y0, x1, y1), "1");
    return this;
  }

  Figures figures() {
    return new Figures(
        Figures.Question.SMALLEST_RADIUS,
        OptionalInt.of((int) candidates.stream().filter(site -> site.open() == 1).count()),
        radius,
        "m",
        OptionalDouble.of(0.9 * radius),
        OptionalInt.empty(),
        OptionalDouble.empty(),
        OptionalDouble.of(0.1),
        false,
        false,
        List.of("A warning about <!-- <script> and {{data}}"));
  }

  Scene scene(Figures figures) {
    return Scene.read(figures, clients, sites, coverage, roads);
  }

  byte[] draw(MapFormat format) throws IOException {
    var out = new ByteArrayOutputStream();
    Report.of(figures(), clients, sites, links, coverage, roads).write(format, out);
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
    double perLongitude = METRES_PER_DEGREE * Math.cos(Math.toRadians(origin.y));
    for (Coordinate at : shape.getCoordinates()) {
      at.x = Math.IEEEremainder(origin.x + at.x / perLongitude, 360);
      at.y = origin.y + at.y / METRES_PER_DEGREE;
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
