package org.fkso.distance;

import java.util.List;
import java.util.stream.Stream;
import org.fkso.distance.support.Areas;
import org.fkso.model.Workers;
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
  public static List<CoverageArea> fromNested(List<MultiPolygon> atLeast, Workers workers) {
    CoverageArea[] areas = new CoverageArea[MAX_COUNT];
    workers.forEach(MAX_COUNT, rank -> areas[rank] = exactly(rank + 1, atLeast));
    return Stream.of(areas).filter(covered -> !covered.area.isEmpty()).toList();
  }

  private static CoverageArea exactly(int count, List<MultiPolygon> atLeast) {
    MultiPolygon more = count < MAX_COUNT ? atLeast.get(count) : Areas.none();
    MultiPolygon area = Areas.difference(atLeast.get(count - 1), more);
    return new CoverageArea(
        count,
        Areas.where(area, part -> part.getArea() > SLIVER * part.getLength() * part.getLength()));
  }
}
