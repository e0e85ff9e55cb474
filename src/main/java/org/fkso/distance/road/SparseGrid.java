package org.fkso.distance.road;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fkso.distance.support.Areas;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A grid in longitude and latitude that exists only in square blocks near some ways, so that a few
 * towns in a large country get fine cells.
 */
final class SparseGrid {
  /** The number of cells along a block's side. */
  static final int BLOCK = 8;

  /** The fewest metres in a degree of latitude, or of longitude on the equator. */
  private static final double METRES_PER_DEGREE = Math.toRadians(Earth.MIN_RADIUS);

  private static final double MIN_CELL_METRES = 0.25;

  /** Finer cells than this share of the margin cost time, and show no more on a map. */
  private static final double MIN_CELL_SHARE = 0.5;

  final double cellMetres;

  /** How far from the ways the area may reach. */
  final double marginMetres;

  private final double cellLon;
  private final double cellLat;
  private final Envelope extent;
  private final boolean circlesTheEarth;

  /** Each block's column in the high half, and its row in the low half. */
  private long[] blocks = new long[0];

  private SparseGrid(Envelope extent, double cellMetres, double marginMetres) {
    this.extent = extent;
    this.cellMetres = cellMetres;
    this.marginMetres = Math.max(marginMetres, cellMetres) + cellMetres;
    cellLat = cellMetres / METRES_PER_DEGREE;
    cellLon = Math.min(2, cellLat / StrictMath.cos(Math.toRadians(extent.centre().y)));
    circlesTheEarth = extent.getWidth() + 2 * lonMargin(extent) > 300;
  }

  /** About the finest grid with at most this many cells that has all places near the ways. */
  static SparseGrid near(List<LineSegment> ways, double marginMetres, int maxCells) {
    double origin = ways.get(0).p0.x;
    Envelope extent = new Envelope();
    Envelope[] boxes = new Envelope[ways.size()];
    for (int at = 0; at < boxes.length; at++) {
      LineSegment way = ways.get(at);
      double lon = origin + Earth.wrap(way.p0.x - origin);
      boxes[at] = new Envelope(lon, lon + Earth.wrap(way.p1.x - lon), way.p0.y, way.p1.y);
      extent.expandToInclude(boxes[at]);
    }
    int maxBlocks = maxCells / (BLOCK * BLOCK);
    double across =
        METRES_PER_DEGREE * extent.getWidth() * StrictMath.cos(Math.toRadians(extent.centre().y));
    double area =
        (across + 2 * marginMetres) * (METRES_PER_DEGREE * extent.getHeight() + 2 * marginMetres);
    double finest = Math.max(MIN_CELL_METRES, MIN_CELL_SHARE * marginMetres);
    SparseGrid grid =
        new SparseGrid(extent, Math.max(finest, Math.sqrt(area / maxCells)), marginMetres);
    while (!grid.cover(boxes, maxBlocks)) {
      grid = new SparseGrid(extent, 1.25 * grid.cellMetres, marginMetres);
    }
    // Where the ways fill little of their extent, there is room for smaller cells.
    while (2 * grid.blockCount() < maxBlocks && grid.cellMetres > finest) {
      double cell = grid.cellMetres * Math.sqrt((double) grid.blockCount() / maxBlocks);
      SparseGrid finer = new SparseGrid(extent, Math.max(finest, cell), marginMetres);
      if (!finer.cover(boxes, maxBlocks)) {
        break;
      }
      grid = finer;
    }
    return grid;
  }

  private double latMargin() {
    return marginMetres / METRES_PER_DEGREE + 2 * cellLat;
  }

  private double lonMargin(Envelope box) {
    double lat = Math.min(90, Math.max(-box.getMinY(), box.getMaxY()) + latMargin());
    return Math.min(180, latMargin() / StrictMath.cos(Math.toRadians(lat))) + 2 * cellLon;
  }

  private boolean cover(Envelope[] boxes, int maxBlocks) {
    Set<Long> found = new HashSet<>();
    double lonMargin = lonMargin(extent);
    int[] previous = {};
    for (Envelope box : boxes) {
      int[] range = {
        block(circlesTheEarth ? -180 - 2 * cellLon : box.getMinX() - lonMargin, cellLon),
        block(circlesTheEarth ? 180 + 2 * cellLon : box.getMaxX() + lonMargin, cellLon),
        block(box.getMinY() - latMargin(), cellLat),
        block(box.getMaxY() + latMargin(), cellLat)
      };
      if (Arrays.equals(range, previous)) {
        continue;
      }
      previous = range;
      for (long column = range[0]; column <= range[1]; column++) {
        for (int row = range[2]; row <= range[3]; row++) {
          found.add(column << Integer.SIZE | Integer.toUnsignedLong(row));
          if (found.size() > maxBlocks) {
            return false;
          }
        }
      }
    }
    blocks = found.stream().mapToLong(Long::longValue).sorted().toArray();
    return true;
  }

  private static int block(double degrees, double cell) {
    return (int) Math.floor(degrees / cell / BLOCK);
  }

  int blockCount() {
    return blocks.length;
  }

  int firstColumn(int block) {
    return BLOCK * (int) (blocks[block] >> Integer.SIZE);
  }

  int firstRow(int block) {
    return BLOCK * (int) blocks[block];
  }

  /** The block that is this many blocks east and north of another; negative when there is none. */
  int neighbour(int block, int east, int north) {
    long column = (blocks[block] >> Integer.SIZE) + east;
    int row = (int) blocks[block] + north;
    return Arrays.binarySearch(blocks, column << Integer.SIZE | Integer.toUnsignedLong(row));
  }

  /** Whether a node lies on the rim of the grid, so that its cells to the west or south are not. */
  boolean isOnRim(int block, int column, int row) {
    return (column == 0 && neighbour(block, -1, 0) < 0)
        || (row == 0 && neighbour(block, 0, -1) < 0)
        || (column == 0 && row == 0 && neighbour(block, -1, -1) < 0);
  }

  Vector3 place(int column, int row) {
    return Earth.point(lon(column), lat(row));
  }

  double lon(int column) {
    return column * cellLon;
  }

  double lat(int row) {
    return Math.max(-90, Math.min(90, row * cellLat));
  }

  /** An area in columns and rows as one in longitude and latitude, cut at the date line. */
  MultiPolygon onEarth(MultiPolygon area) {
    MultiPolygon lonLat =
        Areas.of(AffineTransformation.scaleInstance(cellLon, cellLat).transform(area));
    return circlesTheEarth ? Areas.intersection(lonLat, Areas.world()) : Areas.wrapped(lonLat);
  }
}
