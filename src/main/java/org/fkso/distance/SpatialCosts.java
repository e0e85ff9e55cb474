package org.fkso.distance;

import java.util.List;
import org.fkso.model.Costs;

/** Costs that are defined for any place, so that a plan has an area it covers. */
public interface SpatialCosts extends Costs {
  /**
   * Where a client would have 1, 2, and 3 or more of these sites within the radius. The areas are
   * valid and do not overlap; empty ones are left out. They are in the points' own plane for planar
   * costs, and otherwise in WGS 84 longitude and latitude, cut at the date line.
   */
  List<CoverageArea> coverage(int[] open, double radius);
}
