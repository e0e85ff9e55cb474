package org.fkso.distance;

import org.locationtech.jts.geom.MultiPolygon;

/**
 * The places that have the same number of open sites within the radius.
 *
 * @param count from 1 to {@link #MAX_COUNT}, which stands for that many or more
 */
public record CoverageArea(int count, MultiPolygon area) {
  public static final int MAX_COUNT = 3;
}
