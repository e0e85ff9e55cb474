package org.fkso.layer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Request;
import org.fkso.layer.base.ShapeMover;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Gives a table's rows their shapes. Of several sets of position columns one is chosen. The others
 * fill its gaps and are checked against it, as far as they can be brought into its system.
 */
final class Positions {
  /** Degrees that were rounded to three decimals still agree. */
  private static final double SAME_DEGREES = 6e-4;

  private static final double METRES_PER_DEGREE = 111_000;

  /** Coordinates that are this many times farther off in every row are in another system. */
  private static final double OTHER_SYSTEM = 5000;

  private static final int MOST_SETS = 8;

  private final TableCells table;
  private final Request request;
  private final @Nullable CoordinateReferenceSystem stated;
  private final List<PositionColumns> sets = new ArrayList<>();
  private @Nullable Geometry[] shapes = {};
  private @Nullable CoordinateReferenceSystem crs;

  /**
   * Finds the sets, and puts the preferred one first.
   *
   * @param stated the system that the user or a .prj file gives
   */
  Positions(TableCells table, Request request, @Nullable CoordinateReferenceSystem stated) {
    this.table = table;
    this.request = request;
    this.stated = stated;
    List<AxisColumns> degrees = AxisColumns.find(table.header(), true);
    List<AxisColumns> plane = AxisColumns.find(table.header(), false);
    List<WktColumn> wkt = Optional.ofNullable(WktColumn.find(table)).stream().toList();
    List<PairColumn> pair = Optional.ofNullable(PairColumn.find(table)).stream().toList();
    List<List<? extends PositionColumns>> order;
    if (stated != null) {
      order =
          stated instanceof ProjectedCRS
              ? List.of(wkt, plane, degrees, pair)
              : List.of(wkt, degrees, plane, pair);
    } else {
      boolean needsSystem = request.mover() != null && wkt.isEmpty();
      order = needsSystem ? List.of(degrees, pair, plane) : List.of(degrees, wkt, plane, pair);
    }
    order.stream().flatMap(List::stream).limit(MOST_SETS).forEach(sets::add);
    if (sets.stream().anyMatch(this::isFilled)) {
      sets.removeIf(set -> !isFilled(set));
    }
  }

  private boolean isFilled(PositionColumns set) {
    return IntStream.range(0, table.size())
        .anyMatch(row -> !NumberText.isMissing(table.text(row, set.columns().get(0))));
  }

  /** The columns of all sets; none in a plain table. */
  List<Integer> columns() {
    return sets.stream().flatMap(set -> set.columns().stream()).toList();
  }

  PositionColumns chosen() {
    return sets.get(0);
  }

  /** The system of the shapes, once they are read. */
  @Nullable CoordinateReferenceSystem crs() {
    return crs;
  }

  /** Each row's shape, or null. There must be a set. */
  @Nullable Geometry[] read() {
    shapes = new Geometry[table.size()];
    for (int row = 0; row < shapes.length; row++) {
      shapes[row] = chosen().read(table, row);
    }
    crs = systemOf(chosen());
    boolean warned = false;
    for (PositionColumns other : sets.subList(1, sets.size())) {
      @Nullable Geometry[] others = inChosenSystem(other);
      if (other instanceof PairColumn pair && differing(others, 1).length > 0) {
        @Nullable Geometry[] turned = inChosenSystem(pair.turned());
        others = differing(turned, 1).length < differing(others, 1).length ? turned : others;
      }
      if (isComparable(other, others)) {
        warned = warned || warnIfDiffering(other, others);
        fillGaps(other, others);
      }
    }
    return shapes;
  }

  private @Nullable CoordinateReferenceSystem systemOf(PositionColumns set) {
    if (set instanceof WktColumn wkt) {
      return stated != null ? stated : request.crsOr(wkt::crs);
    }
    if (!isInDegrees(set)) {
      return stated;
    }
    // A .prj of the same name may belong to a shapefile, whose system is not that of lon and lat.
    boolean overridden = request.crs() != null && set.equals(chosen());
    return overridden || (stated != null && !(stated instanceof ProjectedCRS))
        ? stated
        : DefaultGeographicCRS.WGS84;
  }

  private static boolean isInDegrees(PositionColumns set) {
    return set instanceof PairColumn || (set instanceof AxisColumns axes && axes.degrees());
  }

  /** The shapes of a set that was not chosen. One that cannot be read or moved is null. */
  private @Nullable Geometry[] inChosenSystem(PositionColumns set) {
    @Nullable Geometry[] others = new Geometry[shapes.length];
    try {
      for (int row = 0; row < others.length; row++) {
        others[row] = readIfValid(set, row);
      }
      CoordinateReferenceSystem own = systemOf(set);
      if (own == null || crs == null) {
        return fitsDegrees(others) == fitsDegrees(shapes) ? others : new Geometry[others.length];
      }
      if (!CRS.equalsIgnoreMetadata(own, crs)) {
        ShapeMover mover = request.mover();
        if (mover == null) {
          return new Geometry[others.length];
        }
        var move = mover.between(own, crs);
        for (int row = 0; row < others.length; row++) {
          others[row] = Optional.ofNullable(others[row]).flatMap(move).orElse(null);
        }
      }
      return others;
    } catch (BadFileException e) {
      // An unknown SRID in columns that are not used is no reason to refuse the file.
      return new Geometry[others.length];
    }
  }

  private @Nullable Geometry readIfValid(PositionColumns set, int row) {
    try {
      Geometry shape = set.read(table, row);
      return shape == null || shape.isEmpty() ? null : shape;
    } catch (BadFileException e) {
      return null;
    }
  }

  private static boolean fitsDegrees(@Nullable Geometry[] shapes) {
    Envelope earth = new Envelope(-180, 360, -90, 90);
    return Arrays.stream(shapes)
        .allMatch(
            shape -> shape == null || shape.isEmpty() || earth.covers(shape.getEnvelopeInternal()));
  }

  /** Nothing says that x and y are in the chosen system, unless some row is near its shape. */
  private boolean isComparable(PositionColumns set, @Nullable Geometry[] others) {
    boolean bare = !isInDegrees(set) && !(set instanceof WktColumn);
    int shared = differing(others, -1).length;
    return !bare || shared == 0 || differing(others, OTHER_SYSTEM).length < shared;
  }

  /** The rows whose two shapes are farther apart than this many times what rounding explains. */
  private int[] differing(@Nullable Geometry[] others, double times) {
    boolean degrees = crs == null ? fitsDegrees(shapes) : !(crs instanceof ProjectedCRS);
    double limit = times * SAME_DEGREES * (degrees ? 1 : METRES_PER_DEGREE);
    return IntStream.range(0, shapes.length)
        .filter(row -> others[row] != null && !isGap(row) && gap(others, row) > limit)
        .toArray();
  }

  private double gap(@Nullable Geometry[] others, int row) {
    Envelope own = Objects.requireNonNull(shapes[row]).getEnvelopeInternal();
    return own.distance(Objects.requireNonNull(others[row]).getEnvelopeInternal()) / Math.sqrt(2);
  }

  private boolean isGap(int row) {
    Geometry shape = shapes[row];
    return shape == null || shape.isEmpty();
  }

  private boolean warnIfDiffering(PositionColumns other, @Nullable Geometry[] others) {
    int[] rows = differing(others, 1);
    if (rows.length > 0) {
      request
          .warnings()
          .accept(
              ("%1$s: the position in %2$s differs from that in %3$s (in %4$s of the rows). The"
                      + " first is used. To use the other, delete %2$s.")
                  .formatted(table.where(rows[0]), names(chosen()), names(other), rows.length));
    }
    return rows.length > 0;
  }

  private void fillGaps(PositionColumns other, @Nullable Geometry[] others) {
    int[] rows =
        IntStream.range(0, shapes.length)
            .filter(row -> isGap(row) && others[row] != null)
            .toArray();
    for (int row : rows) {
      shapes[row] = others[row];
    }
    if (rows.length > 0) {
      request
          .warnings()
          .accept(
              "%s has no position in %s, so that in %s is used (in %s of the rows)."
                  .formatted(table.where(rows[0]), names(chosen()), names(other), rows.length));
    }
  }

  private String names(PositionColumns set) {
    return set.columns().stream()
        .map(column -> Names.quote(table.header().get(column)))
        .collect(Collectors.joining(" and "));
  }
}
