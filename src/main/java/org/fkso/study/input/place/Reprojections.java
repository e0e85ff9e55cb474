package org.fkso.study.input.place;

import java.util.Optional;
import java.util.function.Function;
import org.fkso.distance.Reprojection;
import org.fkso.model.BadInputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Geometry;

/** The product's reprojection for checks and guesses, in which a failure is an answer. */
public final class Reprojections {
  private Reprojections() {}

  /** The move between two systems. It is empty for a shape that has no place in them. */
  public static Function<Geometry, Optional<Geometry>> between(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    Reprojection reprojection;
    try {
      reprojection = Reprojection.between(from, to);
    } catch (BadInputException e) {
      return shape -> Optional.empty();
    }
    return shape -> {
      try {
        return Optional.of(reprojection.apply(shape, "A shape"));
      } catch (BadInputException e) {
        return Optional.empty();
      }
    };
  }
}
