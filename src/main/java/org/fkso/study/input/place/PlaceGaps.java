package org.fkso.study.input.place;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import net.sf.geographiclib.Geodesic;
import org.fkso.option.OptionValues;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Tells how far a row of one layer lies from a row of another, for the few pairs that may be one
 * place. A point is reprojected only when it is asked for.
 */
public final class PlaceGaps {
  /** Two copies of a point differ by less, after rounding or a change of system. */
  public static final double ONE_PLACE_METRES = 2;

  /** One layer's points as longitude and latitude. */
  private static final class LonLats {
    private final Source layer;
    private final @Nullable CoordinateReferenceSystem crs;
    private final Map<Integer, Optional<Geometry>> known = new HashMap<>();
    private @Nullable Function<Geometry, Optional<Geometry>> move;

    LonLats(Source layer, OptionValues options) {
      this.layer = layer;
      this.crs = layer.hasGeometry() ? layer.crs(options) : null;
    }

    Optional<Geometry> at(int position) {
      if (crs == null || !(layer.geometry(position) instanceof Point point)) {
        return Optional.empty();
      }
      if (move == null) {
        move = Reprojections.between(crs, DefaultGeographicCRS.WGS84);
      }
      return known.computeIfAbsent(position, key -> Objects.requireNonNull(move).apply(point));
    }
  }

  private final LonLats ones;
  private final LonLats others;

  public PlaceGaps(Source ones, Source others, OptionValues options) {
    this.ones = new LonLats(ones, options);
    this.others = new LonLats(others, options);
  }

  /**
   * The distance in metres. It is 0 for the same row of the same layer and for equal shapes, and
   * NaN where the layers do not tell.
   */
  public double metres(int one, int other) {
    if (ones.layer.feature(one).equals(others.layer.feature(other))) {
      return 0;
    }
    if (!ones.layer.hasShape(one) || !others.layer.hasShape(other)) {
      return Double.NaN;
    }
    if (ones.layer.geometry(one).equalsExact(others.layer.geometry(other))) {
      return 0;
    }
    if (ones.at(one).orElse(null) instanceof Point from
        && others.at(other).orElse(null) instanceof Point to) {
      return Geodesic.WGS84.Inverse(from.getY(), from.getX(), to.getY(), to.getX()).s12;
    }
    return Double.NaN;
  }
}
