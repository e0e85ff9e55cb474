package org.fkso.layer.base;

import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Geometry;

/**
 * Moves shapes between coordinate systems, for a table that has positions in two. The caller
 * supplies it, so that reading a file and measuring distances use one and the same reprojection.
 */
public interface ShapeMover {
  /** The move from one system to the other. It is empty for a shape that has no place in them. */
  Function<Geometry, Optional<Geometry>> between(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to);
}
