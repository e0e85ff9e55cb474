package org.fkso.report;

import java.nio.file.Path;
import java.util.Locale;
import org.fkso.model.BadInputException;
import org.fkso.report.canvas.SystemFonts;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The kinds of map and report. */
public enum MapFormat {
  PNG,
  SVG,
  PDF,
  HTML;

  /** The format that a file's extension names, in any letter case. */
  public static MapFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (MapFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new BadInputException(
        "--map " + file + ": the name must end in .pdf, .png, .svg or .html.");
  }

  /** Refuses now, from the input layers, a map that could not be drawn after the solve. */
  public void check(SimpleFeatureCollection clients, SimpleFeatureCollection sites) {
    if ((this == PNG || this == SVG)
        && clients.getSchema().getGeometryDescriptor() == null
        && sites.getSchema().getGeometryDescriptor() == null) {
      throw nothingToDraw();
    }
    if (this == PNG && !SystemFonts.exist()) {
      throw new BadInputException(
          "A PNG needs a font, and Java finds none on this machine. Install fontconfig and a font"
              + " (Debian or Ubuntu: apt install fontconfig fonts-dejavu-core), or ask for .pdf,"
              + " .svg or .html, which need none.");
    }
  }

  static BadInputException nothingToDraw() {
    return new BadInputException(
        "--map: neither the clients nor the sites have coordinates, so there is no map to draw."
            + " Add coordinates, or ask for .pdf or .html, which then show the figures and tables.");
  }
}
