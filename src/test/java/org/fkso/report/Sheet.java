package org.fkso.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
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
    double[] xy =
        Arrays.stream(path.getAttribute("d").replace("h.01", "").split("[MLQCZ ]", -1))
            .filter(word -> !word.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    var box = new Envelope();
    for (int i = 0; i < xy.length; i += 2) {
      box.expandToInclude(xy[i], xy[i + 1]);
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
