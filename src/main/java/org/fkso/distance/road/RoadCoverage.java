package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.List;
import org.fkso.distance.CoverageArea;
import org.fkso.model.Workers;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The area that open sites cover along the roads. The outlines run between the nodes of a {@link
 * RoadsideGrid} that are within the radius and those beyond it, so the area keeps near the roads,
 * and has an island around each remote client.
 */
final class RoadCoverage {
  private RoadCoverage() {}

  static List<CoverageArea> of(RoadsideGrid roadside, double radius, Workers workers) {
    SparseGrid grid = roadside.grid;
    MultiPolygon[] nested = new MultiPolygon[CoverageArea.MAX_COUNT];
    workers.forEach(
        nested.length, rank -> nested[rank] = outline(grid, roadside.excess(rank, radius)));
    List<CoverageArea> areas = new ArrayList<>();
    for (CoverageArea inCells : CoverageArea.fromNested(List.of(nested), workers)) {
      MultiPolygon area = grid.onEarth(inCells.area());
      if (!area.isEmpty()) {
        areas.add(new CoverageArea(inCells.count(), area));
      }
    }
    return areas;
  }

  private static MultiPolygon outline(SparseGrid grid, double[] excess) {
    Contours contours = new Contours();
    for (int block = 0; block < grid.blockCount(); block++) {
      for (int node = 0; node < RoadsideGrid.BLOCK_NODES; node++) {
        int column = node % SparseGrid.BLOCK;
        int row = node / SparseGrid.BLOCK;
        contours.addCell(
            grid.firstColumn(block) + column,
            grid.firstRow(block) + row,
            valueAt(grid, excess, block, column, row),
            valueAt(grid, excess, block, column + 1, row),
            valueAt(grid, excess, block, column + 1, row + 1),
            valueAt(grid, excess, block, column, row + 1));
      }
    }
    return contours.area();
  }

  /** The value at a node that is counted from this block, and may lie in the next. */
  private static double valueAt(SparseGrid grid, double[] excess, int block, int column, int row) {
    boolean own = column < SparseGrid.BLOCK && row < SparseGrid.BLOCK;
    int owner =
        own ? block : grid.neighbour(block, column / SparseGrid.BLOCK, row / SparseGrid.BLOCK);
    return owner < 0
        ? RoadsideGrid.MAX_EXCESS
        : excess[
            owner * RoadsideGrid.BLOCK_NODES
                + row % SparseGrid.BLOCK * SparseGrid.BLOCK
                + column % SparseGrid.BLOCK];
  }
}
