package org.fkso.report;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fkso.model.BadInputException;

/** Draws with Java 2D at 300 dots per inch. Needs no display, but does need a system font. */
final class PngCanvas implements Canvas {
  private static final double DOTS_PER_INCH = 300;
  private static final double SCALE = DOTS_PER_INCH / 72;

  private final BufferedImage image;
  private final Graphics2D graphics;
  private final FontRenderContext metrics = new FontRenderContext(null, true, true);
  private final String family;

  PngCanvas(double width, double height) {
    requireFonts();
    image =
        new BufferedImage(
            (int) Math.round(width * SCALE),
            (int) Math.round(height * SCALE),
            BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.setColor(new Color(Palette.PAPER));
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(SCALE, SCALE);
    family =
        List.of("Helvetica", "Arial", "Liberation Sans").stream()
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily().equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);
  }

  /** Java has no call that asks this; how it fails depends on which part is missing. */
  static boolean hasFonts() {
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().dispose();
      var font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      var layout = new TextLayout("A", font, new FontRenderContext(null, true, true));
      return !layout.getOutline(null).getBounds2D().isEmpty();
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      return false;
    }
  }

  static void requireFonts() {
    if (!hasFonts()) {
      throw new BadInputException(
          "A PNG needs a font, and Java finds none on this machine. Install fontconfig and a font"
              + " (Debian or Ubuntu: apt install fontconfig fonts-dejavu-core), or ask for .svg or"
              + " .html, which need none.");
    }
  }

  @Override
  public void fill(Shape shape, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, int colour, double width) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  @Override
  public void dots(double[] xy, int count, double radius, int colour) {
    graphics.setColor(new Color(colour));
    var disc = new Ellipse2D.Double();
    for (int i = 0; i < count; i++) {
      disc.setFrame(xy[2 * i] - radius, xy[2 * i + 1] - radius, 2 * radius, 2 * radius);
      graphics.fill(disc);
    }
  }

  @Override
  public void text(String text, double x, double y, Lettering type, Anchor anchor) {
    double shift =
        switch (anchor) {
          case START -> 0;
          case MIDDLE -> width(text, type) / 2;
          case END -> width(text, type);
        };
    fill(outline(text, x - shift, y, type), type.colour());
  }

  @Override
  public void label(String text, double x, double y, Lettering type) {
    Shape outline = outline(text, x, y, type);
    stroke(outline, Palette.PAPER, 0.3 * type.size());
    fill(outline, type.colour());
  }

  @Override
  public double width(String text, Lettering type) {
    return layout(text, type).getAdvance();
  }

  private Shape outline(String text, double x, double y, Lettering type) {
    return layout(text, type).getOutline(AffineTransform.getTranslateInstance(x, y));
  }

  private TextLayout layout(String text, Lettering type) {
    int style = type.bold() ? Font.BOLD : Font.PLAIN;
    var font = new Font(family, style, 1);
    if (font.canDisplayUpTo(text) >= 0) {
      // Only a logical font borrows missing letters from the other installed fonts.
      font = new Font(Font.SANS_SERIF, style, 1);
    }
    return new TextLayout(
        text.isEmpty() ? " " : text, font.deriveFont((float) type.size()), metrics);
  }

  @Override
  public void clipped(Rectangle2D frame, Runnable drawing) {
    graphics.setClip(frame);
    drawing.run();
    graphics.setClip(null);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      var resolution = new IIOMetadataNode("pHYs");
      String perMetre = Long.toString(Math.round(DOTS_PER_INCH / 0.0254));
      resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
      resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
      resolution.setAttribute("unitSpecifier", "meter");
      var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(resolution);
      metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    out.flush();
  }
}
