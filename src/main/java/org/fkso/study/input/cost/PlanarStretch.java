package org.fkso.study.input.cost;

import java.util.Optional;
import org.fkso.distance.Points;
import org.fkso.distance.Reprojection;
import org.fkso.distance.support.Earth;
import org.fkso.model.BadInputException;
import org.fkso.study.input.place.Places;
import org.fkso.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** Measures how far plain distances in a projection are from true ones, where the clients are. */
final class PlanarStretch {
  private static final double TOLERATED = 0.01;
  private static final int SAMPLES = 200;
  private static final double STEP_METRES = 100;

  /** Each sample is tried in this many directions, as a projection may stretch one of them only. */
  private static final int DIRECTIONS = 4;

  private PlanarStretch() {}

  /** A warning, if some distance is off by more than 1%. Takes the clients' projected system. */
  static Optional<String> warning(Places clients, CoordinateReferenceSystem crs) {
    double unit = clients.unitSize();
    Reprojection toLonLat = Reprojection.toLonLat(crs);
    Points points = clients.points();
    double worst = 1;
    for (int at = 0; at < points.size(); at += 1 + points.size() / SAMPLES) {
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        double angle = Math.PI * direction / DIRECTIONS;
        double[] x = {points.x(at), points.x(at) + STEP_METRES / unit * Math.cos(angle)};
        double[] y = {points.y(at), points.y(at) + STEP_METRES / unit * Math.sin(angle)};
        double factor = factor(toLonLat, new Points(x, y));
        worst = Math.abs(factor - 1) > Math.abs(worst - 1) ? factor : worst;
      }
    }
    if (Math.abs(worst - 1) <= TOLERATED) {
      return Optional.empty();
    }
    return Optional.of(
        ("The projection of %s makes distances there up to %s times their true length, and --metric"
                + " planar keeps that error. For true metres, give --metric geodesic.")
            .formatted(clients.source().name(), Words.number(Math.rint(1000 * worst) / 1000)));
  }

  /** A step that leaves the projection's range tells nothing. */
  private static double factor(Reprojection toLonLat, Points step) {
    try {
      Points ends = toLonLat.apply(step, "the clients");
      double metres = Earth.metres(ends.x(0), ends.y(0), ends.x(1), ends.y(1));
      return metres > 0 ? STEP_METRES / metres : 1;
    } catch (BadInputException e) {
      return 1;
    }
  }
}
