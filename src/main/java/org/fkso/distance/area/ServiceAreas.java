package org.fkso.distance.area;

import java.util.List;
import org.fkso.distance.CoverageArea;
import org.fkso.model.Nearest;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The areas of a plan, for costs that are defined at any place. They are valid. They are in the
 * points' own plane for planar costs, and otherwise in WGS 84 longitude and latitude, cut at the
 * date line.
 */
public interface ServiceAreas {
  /**
   * Where a client would have 1, 2, and 3 or more of these sites within the radius. The areas do
   * not overlap, and empty ones are left out.
   */
  List<CoverageArea> coverage(int[] open, double radius);

  /**
   * For each of these sites, the area that it reaches first.
   *
   * @param nearest each client's two nearest sites among them, or more
   */
  List<MultiPolygon> districts(int[] open, Nearest nearest);

  /**
   * For each of the rising costs, the area within it of one of these sites.
   *
   * @param nearest each client's nearest site among them, or more
   */
  List<MultiPolygon> bands(int[] open, double[] costs, Nearest nearest);
}
