package org.fkso.report.scene;

import static org.fkso.report.scene.FeatureValues.number;
import static org.fkso.report.scene.FeatureValues.text;
import static org.fkso.report.scene.FeatureValues.whole;

import org.fkso.study.result.Field;
import org.fkso.study.result.Lack;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;

/**
 * A row of the clients layer. A cost is infinite where there is no such trip.
 *
 * @param leftOut null when it is served
 * @param first the cost to its first site
 * @param radius its own, or the plan's
 * @param before its reach with the network that the plan is compared with
 */
public record ShownClient(
    String id,
    double x,
    double y,
    @Nullable LeftOut leftOut,
    boolean sentPast,
    int need,
    double weight,
    double reach,
    double first,
    double radius,
    double before)
    implements MapPoint {

  static ShownClient of(SimpleFeature row, SceneCoordinates coordinates, double planRadius) {
    double[] at = coordinates.point(row.getDefaultGeometry());
    return new ShownClient(
        text(row, Field.ID),
        at[0],
        at[1],
        whole(row, Field.SERVED) == 1 ? null : whyLeftOut(row),
        whole(row, Field.PASSED) == 1,
        whole(row, Field.NEED),
        number(row, Field.WEIGHT),
        cost(row, Field.REACH),
        cost(row, Field.FIRST),
        Math.min(planRadius, cost(row, Field.RADIUS)),
        cost(row, Field.BEFORE));
  }

  private static double cost(SimpleFeature row, Field field) {
    double cost = number(row, field);
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
  }

  private static LeftOut whyLeftOut(SimpleFeature row) {
    String lacks = text(row, Field.LACKS);
    if (lacks.equals(Lack.SITE.value())) {
      return text(row, Field.STATUS).equals(LeftOut.UNREACHABLE_STATUS)
          ? LeftOut.UNREACHABLE
          : LeftOut.NO_SITE;
    }
    return lacks.equals(Lack.ROOM.value()) ? LeftOut.NO_ROOM : LeftOut.NO_BACKUP;
  }

  public boolean served() {
    return leftOut == null;
  }
}
