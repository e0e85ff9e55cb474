package org.fkso.report.map;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fkso.report.scene.MapPoint;
import org.fkso.report.scene.Scene;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground that the maps of a scene show: the main frame's, and that of each inset from west to
 * east. All maps of a report share it, so that they can be compared.
 */
public record MapExtent(FrameExtent main, List<FrameExtent> insets) {
  /** The places of one frame, and their bounds in its projection. */
  public record FrameExtent(List<MapPoint> places, Projection projection, Envelope bounds) {
    static FrameExtent of(List<MapPoint> places, boolean onEarth) {
      Projection projection = Projection.around(places, onEarth);
      var bounds = new Envelope();
      for (MapPoint place : places) {
        Point2D.Double at = projection.apply(place.x(), place.y());
        bounds.expandToInclude(at.x, at.y);
      }
      return new FrameExtent(places, projection, bounds);
    }

    /** Widens the bounds to the places just outside them. */
    private void takeIn(List<? extends MapPoint> others) {
      var near = new Envelope(bounds);
      near.expandBy(0.1 * bounds.maxExtent());
      for (MapPoint place : others) {
        Point2D.Double at = projection.apply(place.x(), place.y());
        if (near.contains(at.x, at.y)) {
          bounds.expandToInclude(at.x, at.y);
        }
      }
    }
  }

  /** Empty when nothing has coordinates. */
  public static Optional<MapExtent> of(Scene scene) {
    List<MapPoint> places = scene.places();
    if (places.isEmpty()) {
      return Optional.empty();
    }
    List<FrameExtent> frames =
        InsetGroups.split(places, scene.onEarth()).stream()
            .map(group -> FrameExtent.of(group, scene.onEarth()))
            .toList();
    FrameExtent main = frames.get(0);
    main.takeIn(scene.sites());
    Comparator<FrameExtent> eastwards =
        Comparator.comparingDouble(
            frame ->
                main.projection().apply(frame.places().get(0).x(), frame.places().get(0).y()).x);
    return Optional.of(new MapExtent(main, frames.stream().skip(1).sorted(eastwards).toList()));
  }

  /** The longer side of the main frame's ground; a lone place is given one. */
  double span() {
    boolean onEarth = main.projection().isOnEarth();
    double span = main.bounds().maxExtent();
    if (span >= (onEarth ? 1 : 1e-9)) {
      return span;
    }
    return onEarth ? 1000 : 1;
  }

  /** The height of that ground over its width, kept within what a sheet can use. */
  public double aspect() {
    double least = span() / 2.2;
    return Math.max(least, main.bounds().getHeight()) / Math.max(least, main.bounds().getWidth());
  }
}
