package org.fkso.report.canvas;

import java.awt.geom.Rectangle2D;

/** A map or a chart that can be drawn into a box of any canvas. */
public interface Drawing {
  /** The height, at most {@code room}, that suits it at this width. */
  double height(double width, double room);

  void draw(Canvas canvas, Rectangle2D box);
}
