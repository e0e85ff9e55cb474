package org.fkso.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fkso.report.canvas.Palette;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads back what was drawn. */
final class Sheet {
  private Sheet() {}

  static List<Element> elements(byte[] xml, String tag) throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml));
    NodeList nodes = document.getElementsByTagNameNS("*", tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  static List<String> texts(byte[] svg) throws Exception {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  /** The bounds of each path on a map, not in its legend, that is filled or stroked in a colour. */
  static List<Envelope> onMap(byte[] svg, String paint, int colour) throws Exception {
    return elements(svg, "path").stream()
        .filter(path -> path.getParentNode().getNodeName().equals("g"))
        .filter(path -> path.getAttribute(paint).equals(Palette.hex(colour)))
        .map(Sheet::bounds)
        .filter(box -> !box.isNull())
        .toList();
  }

  static Envelope bounds(Element path) {
    var box = new Envelope();
    var pen = new Coordinate();
    Coordinate start = pen;
    for (String step : path.getAttribute("d").split("(?=[mlqcz])", -1)) {
      if (step.length() <= 1) {
        pen = start;
        continue;
      }
      double[] xy =
          Arrays.stream(step.substring(1).split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      pen = new Coordinate(pen.x + xy[xy.length - 2], pen.y + xy[xy.length - 1]);
      start = step.startsWith("m") ? pen : start;
      box.expandToInclude(pen);
    }
    return box;
  }

  static BufferedImage image(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  /** The colour of a PNG at a place given in points. */
  static int colourAt(BufferedImage image, double x, double y) {
    return image.getRGB((int) (x * 300 / 72), (int) (y * 300 / 72)) & 0xffffff;
  }
}
