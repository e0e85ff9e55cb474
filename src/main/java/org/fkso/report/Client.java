package org.fkso.report;

import org.geotools.api.feature.simple.SimpleFeature;

/**
 * A row of the clients layer.
 *
 * @param reach NaN when unreachable
 */
record Client(String id, double x, double y, boolean served, int need, double weight, double reach)
    implements Place {

  static Client of(SimpleFeature feature, Ground ground) {
    double[] at = ground.point(feature.getDefaultGeometry());
    return new Client(
        Fields.text(feature, "fk_id"),
        at[0],
        at[1],
        Fields.whole(feature, "fk_served") == 1,
        Fields.whole(feature, "fk_need"),
        Fields.number(feature, "fk_weight"),
        Fields.number(feature, "fk_reach"));
  }

  boolean unreachable() {
    return !Double.isFinite(reach);
  }
}
