package org.fkso.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.sample.Streets.Kind;
import org.fkso.sample.Streets.Street;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** A synthetic town on a river: homes, care homes and farms, sites for stations, and roads. */
final class Town {
  private static final long SEED = 7;
  private static final int CARE_HOMES = 9;
  private static final int SITES = 40;
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** Three stations that suit the old town better than today's. */
  private static final List<Coordinate> STATIONS =
      List.of(new Coordinate(-150, 400), new Coordinate(-900, 520), new Coordinate(560, -320));

  private static final String[] COMPASS = {
    "East", "Northeast", "North", "Northwest", "West", "Southwest", "South", "Southeast"
  };
  private static final String[] BUILDINGS = {
    "School", "Depot", "Hall", "Yard", "Library", "Market", "Garage", "Mill", "Park", "Pool", "Inn"
  };

  private final Random random = new Random(SEED);
  private final Streets streets = new Streets(random);

  /** The plots along the streets, in random order. */
  private final List<Coordinate> plots = new ArrayList<>();

  final SimpleFeatureCollection sites;
  final SimpleFeatureCollection homes;
  final SimpleFeatureCollection roads;
  final SimpleFeatureCollection river;

  Town() {
    streets.all.forEach(this::addPlots);
    Collections.shuffle(plots, random);
    sites = sites();
    homes = homes();
    roads = roads();
    river = river();
  }

  private void addPlots(Street street) {
    boolean builtUp = street.kind() == Kind.MAIN || street.kind() == Kind.STREET;
    for (int at = 1; builtUp && at < street.line().size(); at++) {
      LineSegment segment = new LineSegment(street.line().get(at - 1), street.line().get(at));
      for (int side = -1; side <= 1; side += 2) {
        Coordinate plot =
            segment.pointAlongOffset(random.nextDouble(0.3, 0.7), side * random.nextDouble(14, 22));
        boolean dry = Math.abs(plot.y) > Streets.QUAY;
        boolean free = plots.stream().allMatch(other -> other.distance(plot) > 26);
        if (dry && free && random.nextDouble() < 0.85 - fromCentre(plot) / 3200) {
          plots.add(plot);
        }
      }
    }
  }

  private static double fromCentre(Coordinate place) {
    return StrictMath.hypot(place.x, place.y - 300);
  }

  /** Takes plots that keep their distance from each other and from those already chosen. */
  private List<Coordinate> takeSpread(List<Coordinate> chosen, int count, double apart) {
    for (Coordinate plot : plots) {
      if (chosen.size() < count
          && chosen.stream().allMatch(other -> other.distance(plot) > apart)) {
        chosen.add(plot);
      }
    }
    plots.removeAll(chosen);
    return chosen;
  }

  private SimpleFeatureCollection sites() {
    SimpleFeatureTypeBuilder type = type("sites", Point.class);
    type.add("id", String.class);
    type.add("existing", Integer.class);
    type.add("price", Integer.class);
    type.add("capacity", Integer.class);
    ListFeatureCollection layer = new ListFeatureCollection(type.buildFeatureType());
    List<Coordinate> places = new ArrayList<>();
    for (Coordinate station : STATIONS) {
      places.add(Collections.min(plots, Comparator.comparingDouble(station::distance)));
    }
    int[] named = new int[COMPASS.length];
    for (Coordinate place : takeSpread(places, SITES, 270)) {
      int sector = (int) Math.round(StrictMath.atan2(place.y - 300, place.x) / Math.PI * 4 + 8) % 8;
      boolean existing = layer.size() < STATIONS.size();
      String quarter = fromCentre(place) < 250 && existing ? "Central" : COMPASS[sector];
      String name = quarter + " " + (existing ? "Station" : BUILDINGS[named[sector]++]);
      // Land is dearer and plots are smaller near the centre.
      int ring = (int) Math.min(4, fromCentre(place) / 400);
      add(
          layer,
          SHAPES.createPoint(onMap(place)),
          name,
          existing ? 1 : 0,
          existing ? 0 : 140 - 20 * ring,
          existing ? 2000 : 1200 + 200 * ring);
    }
    return layer;
  }

  private SimpleFeatureCollection homes() {
    SimpleFeatureTypeBuilder type = type("homes", Point.class);
    type.add("id", String.class);
    type.add("kind", String.class);
    type.add("people", Integer.class);
    type.add("need", Integer.class);
    type.add("district", String.class);
    type.add("vital", Integer.class);
    ListFeatureCollection layer = new ListFeatureCollection(type.buildFeatureType());
    List<Coordinate> careHomes = takeSpread(new ArrayList<>(), CARE_HOMES, 550);
    careHomes.sort(Comparator.comparingDouble(Town::fromCentre));
    for (Coordinate plot : careHomes) {
      addHome(layer, plot, "care home", random.nextInt(70, 120), layer.size() < 3 ? 3 : 2);
    }
    plots.sort(Comparator.comparingDouble(plot -> plot.x));
    for (Coordinate plot : plots) {
      if (random.nextDouble() < 0.6 - fromCentre(plot) / 1200) {
        addHome(layer, plot, "flats", random.nextInt(8, 30), 1);
      } else {
        addHome(layer, plot, "house", random.nextInt(1, 6), 1);
      }
    }
    for (Street street : streets.all) {
      if (street.kind() == Kind.TRACK) {
        Coordinate yard = new Coordinate(street.end().x + 15, street.end().y + 10);
        addHome(layer, yard, "farm", random.nextInt(2, 7), 1);
      }
    }
    return layer;
  }

  private static void addHome(
      ListFeatureCollection layer, Coordinate plot, String kind, int people, int need) {
    String id = String.format(Locale.ROOT, "H%04d", layer.size() + 1);
    String district =
        plot.y < 0
            ? "South Bank"
            : plot.x < -500 ? "West End" : plot.x < 400 ? "Old Town" : "East End";
    add(
        layer,
        SHAPES.createPoint(onMap(plot)),
        id,
        kind,
        people,
        need,
        district,
        kind.equals("care home") ? 1 : 0);
  }

  private SimpleFeatureCollection roads() {
    SimpleFeatureTypeBuilder type = type("roads", LineString.class);
    type.add("kind", String.class);
    type.add("oneway", String.class);
    type.add("speed", Integer.class);
    ListFeatureCollection layer = new ListFeatureCollection(type.buildFeatureType());
    for (Street street : streets.all) {
      Coordinate[] line = street.line().stream().map(Town::onMap).toArray(Coordinate[]::new);
      String kind = street.kind().name().toLowerCase(Locale.ROOT);
      add(layer, SHAPES.createLineString(line), kind, street.oneway(), street.kind().kmh);
    }
    return layer;
  }

  private static SimpleFeatureCollection river() {
    SimpleFeatureTypeBuilder type = type("river", Polygon.class);
    type.add("kind", String.class);
    ListFeatureCollection layer = new ListFeatureCollection(type.buildFeatureType());
    // Eastwards along the south bank, back along the north bank, and to the start.
    Coordinate[] banks =
        IntStream.rangeClosed(0, 200)
            .map(at -> at % 200)
            .mapToObj(
                at -> new Coordinate(60 * Math.min(at, 199 - at) - 2970, at < 100 ? -120 : 120))
            .map(Town::onMap)
            .toArray(Coordinate[]::new);
    add(layer, SHAPES.createPolygon(banks), "river");
    return layer;
  }

  /** Bends the plan, so that the river meanders and the streets follow it. */
  private static Coordinate onMap(Coordinate plan) {
    double meander = 210 * StrictMath.sin(plan.x / 560 + 0.6) / (1 + plan.y * plan.y / 1.2e6);
    double x = plan.x + 70 * StrictMath.sin(plan.y / 380 + plan.x / 900) - 0.1 * plan.y;
    double y = plan.y + meander + 0.1 * plan.x;
    return new Coordinate(Math.rint(10 * (420_000 + x)) / 10, Math.rint(10 * (5_340_000 + y)) / 10);
  }

  private static SimpleFeatureTypeBuilder type(String name, Class<?> shape) {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName(name);
    type.setCRS(CoordinateSystems.parse("EPSG:32631"));
    type.add("geom", shape);
    return type;
  }

  private static void add(ListFeatureCollection layer, Object... values) {
    SimpleFeatureType type = layer.getSchema();
    layer.add(SimpleFeatureBuilder.build(type, values, String.valueOf(layer.size() + 1)));
  }
}
