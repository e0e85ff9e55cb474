package org.fkso.report.scene;

/** A client or a site, in {@link SceneCoordinates}. */
public interface MapPoint {
  double x();

  double y();

  default boolean located() {
    return !Double.isNaN(x());
  }
}
