package org.fkso.sample;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The roads of the synthetic town, on a plan whose river is the x axis, in metres. A grid lies on
 * the north bank, and a fan of crescents behind each of the two bridges on the south bank.
 */
final class Streets {
  /** What a road is for, which sets its speed and what is built along it. */
  enum Kind {
    MAIN(50),
    STREET(30),
    BRIDGE(50),
    COUNTRY(80),
    TRACK(20);

    final int kmh;

    Kind(int kmh) {
      this.kmh = kmh;
    }
  }

  record Street(Kind kind, String oneway, List<Coordinate> line) {
    Coordinate end() {
      return line.get(line.size() - 1);
    }
  }

  /** How far the riverside streets lie from the middle of the river. */
  static final double QUAY = 160;

  private static final int COLUMNS = 23;
  private static final int ROWS = 11;
  private static final int WEST_BRIDGE = 5;
  private static final int EAST_BRIDGE = 15;
  private static final int HIGH_STREET = 3;

  final List<Street> all = new ArrayList<>();

  private final Random random;
  private final double[] columnX = new double[COLUMNS];
  private final double[] rowY = new double[ROWS];

  Streets(Random random) {
    this.random = random;
    for (int column = 0; column < COLUMNS; column++) {
      columnX[column] = 140 * (column - 11) + random.nextDouble(-25, 25);
    }
    for (int row = 0; row < ROWS; row++) {
      rowY[row] = QUAY + row * (105 + 3.5 * row);
    }
    addGrid();
    Coordinate southWest = addFan(WEST_BRIDGE, 4);
    Coordinate southEast = addFan(EAST_BRIDGE, 6);
    Coordinate westQuay = onFan(WEST_BRIDGE, 4, 0);
    add(Kind.MAIN, "no", westQuay, onFan(EAST_BRIDGE, 6, 8));
    addCountryRoad(corner(0, HIGH_STREET), 165, 1100, 3);
    addCountryRoad(corner(COLUMNS - 1, HIGH_STREET), 25, 1100, 3);
    addCountryRoad(corner(WEST_BRIDGE, ROWS - 1), 150, 900, 2);
    addCountryRoad(corner(EAST_BRIDGE, ROWS - 1), 25, 1000, 2);
    addCountryRoad(southWest, 205, 1400, 3);
    addCountryRoad(southEast, 345, 1500, 3);
    dropUnconnected();
  }

  private Coordinate corner(int column, int row) {
    return new Coordinate(columnX[column], rowY[row]);
  }

  private void addGrid() {
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = 0; row < ROWS; row++) {
        boolean centre = column > WEST_BRIDGE + 1 && column < EAST_BRIDGE - 1;
        if (column > 0) {
          String oneway = !centre || row < 1 || row > 2 ? "no" : row == 1 ? "yes" : "-1";
          addBlockSide(row == HIGH_STREET, oneway, corner(column - 1, row), corner(column, row));
        }
        if (row > 0) {
          String oneway = !centre || row > HIGH_STREET ? "no" : column % 2 == 0 ? "yes" : "-1";
          boolean main = column == WEST_BRIDGE || column == EAST_BRIDGE;
          addBlockSide(main, oneway, corner(column, row - 1), corner(column, row));
        }
      }
    }
  }

  /** The grid thins out towards a ragged edge. */
  private void addBlockSide(boolean main, String oneway, Coordinate from, Coordinate to) {
    double out = StrictMath.hypot((from.x + to.x) / 2 / 1500, ((from.y + to.y) / 2 - 360) / 1150);
    boolean built = out < 0.4 || (out < random.nextDouble(0.9, 1.1) && random.nextDouble() > 0.22);
    if (main || built || !oneway.equals("no")) {
      add(main ? Kind.MAIN : Kind.STREET, oneway, from, to);
    }
  }

  /** Adds a bridge and the crescents behind it, and returns where its main road leaves them. */
  private Coordinate addFan(int column, int rings) {
    add(Kind.BRIDGE, "no", corner(column, 0), onFan(column, 0, 0));
    for (int ring = 1; ring <= rings; ring++) {
      for (int spoke = 0; spoke <= 8; spoke++) {
        boolean main = spoke % 4 == 0;
        if (main || (spoke % 2 == 0 && ring > 1) || (ring > 3 && random.nextBoolean())) {
          Kind kind = main ? Kind.MAIN : Kind.STREET;
          add(kind, "no", onFan(column, ring - 1, spoke), onFan(column, ring, spoke));
        }
        if (spoke < 8 && (ring < 3 || random.nextDouble() > 0.06 * ring)) {
          int radius = ring;
          int first = spoke;
          addCurve(Kind.STREET, "no", 4, share -> onFan(column, radius, first + share));
        }
      }
    }
    return onFan(column, rings, 4);
  }

  private Coordinate onFan(int column, int ring, double spoke) {
    double angle = Math.PI * spoke / 8;
    return new Coordinate(
        columnX[column] + 135 * ring * StrictMath.cos(angle),
        -QUAY - 150 * ring * StrictMath.sin(angle));
  }

  /** A winding road out of town, with tracks that each lead to a farm. */
  private void addCountryRoad(Coordinate start, double degrees, double metres, int farms) {
    Street road = addWinding(Kind.COUNTRY, start, degrees, metres);
    for (int farm = 0; farm < farms; farm++) {
      Coordinate turn = road.line.get(road.line.size() - 1 - 3 * farm - (farm > 0 ? 1 : 0));
      double side = farm == 0 ? 20 : farm % 2 == 0 ? 75 : -75;
      addWinding(Kind.TRACK, turn, degrees + side, random.nextDouble(200, 380));
    }
  }

  private Street addWinding(Kind kind, Coordinate start, double degrees, double metres) {
    double east = StrictMath.cos(Math.toRadians(degrees));
    double north = StrictMath.sin(Math.toRadians(degrees));
    double bends = random.nextDouble(5, 9);
    return addCurve(
        kind,
        "no",
        (int) (metres / 90) + 3,
        share -> {
          double aside = 0.05 * metres * StrictMath.sin(bends * share);
          return new Coordinate(
              start.x + share * metres * east - aside * north,
              start.y + share * metres * north + aside * east);
        });
  }

  private void add(Kind kind, String oneway, Coordinate from, Coordinate to) {
    addCurve(
        kind,
        oneway,
        (int) (from.distance(to) / 70) + 1,
        share ->
            new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
  }

  private Street addCurve(Kind kind, String oneway, int parts, DoubleFunction<Coordinate> curve) {
    List<Coordinate> line =
        IntStream.rangeClosed(0, parts)
            .mapToObj(part -> curve.apply((double) part / parts))
            .map(at -> new Coordinate((double) Math.round(at.x), (double) Math.round(at.y)))
            .toList();
    Street street = new Street(kind, oneway, line);
    all.add(street);
    return street;
  }

  private void dropUnconnected() {
    Set<Coordinate> reached = new HashSet<>();
    all.stream().filter(street -> street.kind == Kind.BRIDGE).forEach(s -> reached.addAll(s.line));
    for (int before = 0; before < reached.size(); ) {
      before = reached.size();
      for (Street street : all) {
        if (street.line.stream().anyMatch(reached::contains)) {
          reached.addAll(street.line);
        }
      }
    }
    all.removeIf(street -> !reached.contains(street.end()));
  }
}
