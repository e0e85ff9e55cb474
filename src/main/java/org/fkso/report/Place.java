package org.fkso.report;

/** A client or a site, in the coordinates of {@link Ground}. */
interface Place {
  double x();

  double y();

  default boolean located() {
    return !Double.isNaN(x());
  }
}
