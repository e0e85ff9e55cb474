package org.fkso.report;

import java.io.IOException;
import java.io.OutputStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The maps of one plan. The features are read once, however many maps are written. */
public final class Report {
  private final Scene scene;
  private final SimpleFeatureCollection clients;
  private final SimpleFeatureCollection links;

  private Report(Scene scene, SimpleFeatureCollection clients, SimpleFeatureCollection links) {
    this.scene = scene;
    this.clients = clients;
    this.links = links;
  }

  /**
   * Reads the result layers. A line or a polygon among the clients or sites is shown as a point on
   * it.
   *
   * @param roads the input lines, in any coordinate system
   */
  public static Report of(
      Figures figures,
      SimpleFeatureCollection clients,
      SimpleFeatureCollection sites,
      SimpleFeatureCollection links,
      @Nullable SimpleFeatureCollection coverage,
      @Nullable SimpleFeatureCollection roads) {
    return new Report(Scene.read(figures, clients, sites, coverage, roads), clients, links);
  }

  /** Writes a map. The stream is flushed, not closed. */
  public void write(MapFormat format, OutputStream out) throws IOException {
    switch (format) {
      case PNG -> new PrintedMap(scene).png().writeTo(out);
      case SVG -> new PrintedMap(scene).svg().writeTo(out);
      case HTML -> Page.write(scene, Assignments.read(scene, clients, links), out);
    }
  }
}
