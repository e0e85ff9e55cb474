package org.fkso.report;

import java.nio.file.Path;
import java.util.Locale;
import org.fkso.model.BadInputException;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The kinds of map. */
public enum MapFormat {
  PNG,
  SVG,
  HTML;

  /** The format that a file's extension names, in any letter case. */
  public static MapFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (MapFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new BadInputException("--map " + file + ": the name must end in .png, .svg or .html.");
  }

  /** Refuses now, from the input layers, a map that could not be drawn after the solve. */
  public void check(SimpleFeatureCollection clients, SimpleFeatureCollection sites) {
    if (this != HTML
        && clients.getSchema().getGeometryDescriptor() == null
        && sites.getSchema().getGeometryDescriptor() == null) {
      throw nothingToDraw();
    }
    if (this == PNG) {
      PngCanvas.requireFonts();
    }
  }

  static BadInputException nothingToDraw() {
    return new BadInputException(
        "--map: neither the clients nor the sites have coordinates, so there is no map to draw."
            + " Add coordinates, or ask for .html, which then shows the figures and tables.");
  }
}
