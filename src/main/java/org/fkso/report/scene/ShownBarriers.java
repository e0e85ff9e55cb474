package org.fkso.report.scene;

import java.util.ArrayList;
import java.util.List;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Mark.MarkForm;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.LegendGroup.LegendEntry;
import org.fkso.study.result.PlanResult;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.PointExtracter;

/**
 * What closes roads: the places of {@code --barriers}.
 *
 * @param lines its lines and the outlines of its polygons, each as x, y, x, y …
 */
public record ShownBarriers(List<double[]> lines, List<BarrierPoint> points) {
  public static final Mark POINT = new Mark(MarkForm.DIAMOND, Palette.PAPER, Palette.BARRIER, 3.6);

  /** A barrier with no extent. */
  public record BarrierPoint(double x, double y) implements MapPoint {}

  static ShownBarriers read(PlanResult plan, @Nullable CoordinateReferenceSystem system) {
    var lines = new ArrayList<double[]>();
    var points = new ArrayList<BarrierPoint>();
    plan.barriers()
        .ifPresent(
            layer -> {
              var coordinates = SceneCoordinates.of(layer.system(), system);
              for (Geometry shape : layer.shapes()) {
                coordinates.addLines(shape, lines);
                for (Object point : PointExtracter.getPoints(shape)) {
                  double[] at = coordinates.point(point);
                  points.add(new BarrierPoint(at[0], at[1]));
                }
              }
            });
    return new ShownBarriers(lines, points);
  }

  List<LegendEntry> legend() {
    var entries = new ArrayList<LegendEntry>();
    if (!lines.isEmpty()) {
      entries.add(new LegendEntry(Mark.brokenLine(Palette.BARRIER), "Barrier", ""));
    }
    if (!points.isEmpty()) {
      entries.add(new LegendEntry(POINT, "Barrier", ""));
    }
    return entries;
  }
}
