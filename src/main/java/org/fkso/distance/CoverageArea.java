package org.fkso.distance;

import java.util.ArrayList;
import java.util.List;
import org.fkso.distance.support.Areas;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The places that have the same number of open sites within the radius.
 *
 * @param count from 1 to {@link #MAX_COUNT}, which stands for that many or more
 */
public record CoverageArea(int count, MultiPolygon area) {
  public static final int MAX_COUNT = 3;

  /** Where two outlines coincide, rounding leaves parts thinner than this share of their length. */
  private static final double SLIVER = 1e-8;

  /** Turns the areas with at least 1, 2 and 3 sites into those that do not overlap. */
  public static List<CoverageArea> fromNested(List<MultiPolygon> atLeast) {
    List<CoverageArea> areas = new ArrayList<>();
    for (int count = 1; count <= MAX_COUNT; count++) {
      MultiPolygon more = count < MAX_COUNT ? atLeast.get(count) : Areas.none();
      MultiPolygon exactly = Areas.difference(atLeast.get(count - 1), more);
      MultiPolygon area =
          Areas.where(
              exactly, part -> part.getArea() > SLIVER * part.getLength() * part.getLength());
      if (!area.isEmpty()) {
        areas.add(new CoverageArea(count, area));
      }
    }
    return areas;
  }
}
