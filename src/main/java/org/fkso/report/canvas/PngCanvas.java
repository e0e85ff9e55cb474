package org.fkso.report.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws with Java 2D at 300 dots per inch. Needs no display, but does need a system font. */
public final class PngCanvas implements Canvas {
  private static final double DOTS_PER_INCH = 300;
  private static final double SCALE = DOTS_PER_INCH / 72;

  private final BufferedImage image;
  private final Graphics2D graphics;
  private final SystemFonts fonts;

  public PngCanvas(double width, double height, SystemFonts fonts) {
    this.fonts = fonts;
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
  }

  @Override
  public void fill(Shape shape, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, int colour, double width, double dash) {
    graphics.setColor(new Color(colour));
    float[] dashes = dash > 0 ? new float[] {(float) dash} : null;
    graphics.setStroke(
        new BasicStroke(
            (float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(shape);
  }

  @Override
  public void dots(double[] xy, double radius, int colour) {
    graphics.setColor(new Color(colour));
    var disc = new Ellipse2D.Double();
    for (int i = 0; i < xy.length; i += 2) {
      disc.setFrame(xy[i] - radius, xy[i + 1] - radius, 2 * radius, 2 * radius);
      graphics.fill(disc);
    }
  }

  @Override
  public void text(String text, double x, double y, Lettering type, TextAnchor anchor) {
    fill(outline(text, anchor.left(x, width(text, type)), y, type), type.colour());
  }

  @Override
  public void label(String text, double x, double y, Lettering type, TextAnchor anchor) {
    Shape outline = outline(text, anchor.left(x, width(text, type)), y, type);
    stroke(outline, Palette.PAPER, type.rim());
    fill(outline, type.colour());
  }

  @Override
  public double width(String text, Lettering type) {
    return fonts.layout(text, type).getAdvance();
  }

  private Shape outline(String text, double x, double y, Lettering type) {
    return fonts.layout(text, type).getOutline(AffineTransform.getTranslateInstance(x, y));
  }

  @Override
  public void clipped(Rectangle2D frame, Runnable drawing) {
    graphics.setClip(frame);
    drawing.run();
    graphics.setClip(null);
  }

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
