package org.fkso.layer.shp;

import static org.fkso.layer.shp.ShapeType.FILE_HEADER;
import static org.fkso.layer.shp.ShapeType.RECORD_HEADER;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.crs.CrsDefinition;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Writes a layer as {@code .shp}, {@code .shx}, {@code .dbf}, {@code .cpg} and {@code .prj}. */
public final class ShapefileWriter {
  private static final int VERSION = 1000;

  private final int type;
  private final boolean z;
  private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
  private long length = FILE_HEADER;
  private int records;

  private ShapefileWriter(int type, boolean z) {
    this.type = type;
    this.z = z;
  }

  public static void write(Path folder, String name, LayerProfile layer, Consumer<String> warnings)
      throws IOException {
    int type = typeFor(layer.shapeTypes());
    if (type < 0 && !layer.bounds().isNull()) {
      warnings.accept(
          "A shapefile cannot mix kinds of shape, so %s.shp has a point on each. A .gpkg keeps them."
              .formatted(name));
    }
    Path shp = folder.resolve(name + ".shp");
    Path shx = folder.resolve(name + ".shx");
    ShapefileWriter writer =
        new ShapefileWriter(type < 0 ? ShapeType.POINT : type, layer.anyHasZ());
    try (OutputStream shapes = new BufferedOutputStream(Files.newOutputStream(shp));
        OutputStream index = new BufferedOutputStream(Files.newOutputStream(shx))) {
      shapes.write(new byte[FILE_HEADER]);
      index.write(new byte[FILE_HEADER]);
      layer.forEach((shape, values) -> writer.add(shape, shapes, index));
    }
    writer.writeHeader(shp, layer.bounds());
    writer.writeHeader(shx, layer.bounds());
    DbfWriter.write(folder.resolve(name + ".dbf"), layer, warnings);
    Files.writeString(folder.resolve(name + ".cpg"), "UTF-8");
    CoordinateReferenceSystem crs = layer.crs();
    if (crs != null) {
      Files.writeString(folder.resolve(name + ".prj"), CrsDefinition.of(crs).prj());
    }
  }

  /** The one type that holds all of these; negative when there is none. */
  private static int typeFor(Set<String> shapes) {
    if (shapes.isEmpty()) {
      return ShapeType.NULL;
    }
    if (Set.of("Point", "MultiPoint").containsAll(shapes)) {
      return shapes.contains("MultiPoint") ? ShapeType.MULTIPOINT : ShapeType.POINT;
    }
    if (Set.of("LineString", "MultiLineString").containsAll(shapes)) {
      return ShapeType.LINE;
    }
    return Set.of("Polygon", "MultiPolygon").containsAll(shapes) ? ShapeType.POLYGON : -1;
  }

  private int code() {
    return z ? type + ShapeType.WITH_Z : type;
  }

  private void add(@Nullable Geometry shape, OutputStream shapes, OutputStream index)
      throws IOException {
    ByteBuffer encoded = shape == null ? buffer(4).putInt(ShapeType.NULL) : encode(shape);
    byte[] content = new byte[encoded.position()];
    encoded.get(0, content);
    int words = content.length / 2;
    index.write(
        ByteBuffer.allocate(RECORD_HEADER).putInt((int) (length / 2)).putInt(words).array());
    shapes.write(ByteBuffer.allocate(RECORD_HEADER).putInt(++records).putInt(words).array());
    shapes.write(content);
    length += RECORD_HEADER + content.length;
    if (length > Integer.MAX_VALUE) {
      throw new IOException("a shapefile holds at most 2 GB, so write a .gpkg");
    }
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The point from which a plan measures: the middle of the longest line, or one inside. */
  private static Coordinate standIn(Geometry shape) {
    if (shape.getArea() > 0 || shape.getLength() == 0) {
      return (shape instanceof Point ? shape : shape.getInteriorPoint()).getCoordinate();
    }
    List<?> lines = LinearComponentExtracter.getLines(shape);
    Geometry longest =
        lines.stream()
            .map(Geometry.class::cast)
            .max(Comparator.comparingDouble(Geometry::getLength))
            .orElseThrow();
    return new LengthIndexedLine(longest).extractPoint(longest.getLength() / 2);
  }

  private ByteBuffer encode(Geometry shape) {
    if (type == ShapeType.POINT) {
      Coordinate at = standIn(shape);
      ByteBuffer out = buffer(28).putInt(code()).putDouble(at.x).putDouble(at.y);
      return z ? out.putDouble(height(at)) : out;
    }
    List<Coordinate[]> parts = parts(shape);
    List<Coordinate> vertices = new ArrayList<>();
    ByteBuffer out = buffer(60 + 4 * parts.size() + 24 * shape.getNumPoints()).putInt(code());
    putBox(out, shape.getEnvelopeInternal());
    if (type != ShapeType.MULTIPOINT) {
      out.putInt(parts.size());
    }
    out.putInt(shape.getNumPoints());
    for (Coordinate[] part : parts) {
      if (type != ShapeType.MULTIPOINT) {
        out.putInt(vertices.size());
      }
      vertices.addAll(List.of(part));
    }
    vertices.forEach(vertex -> out.putDouble(vertex.x).putDouble(vertex.y));
    if (z) {
      var range = vertices.stream().mapToDouble(this::height).summaryStatistics();
      out.putDouble(range.getMin()).putDouble(range.getMax());
      vertices.forEach(vertex -> out.putDouble(height(vertex)));
    }
    return out;
  }

  private double height(Coordinate vertex) {
    double height = Double.isNaN(vertex.getZ()) ? 0 : vertex.getZ();
    heights.accept(height);
    return height;
  }

  /** The lines, or the rings with shells clockwise and holes the other way. */
  private static List<Coordinate[]> parts(Geometry shape) {
    List<Coordinate[]> parts = new ArrayList<>();
    for (int n = 0; n < shape.getNumGeometries(); n++) {
      if (shape.getGeometryN(n) instanceof Polygon polygon) {
        for (int i = 0; i <= polygon.getNumInteriorRing(); i++) {
          LinearRing ring = i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
          boolean clockwise = Rings.clockwiseArea(ring) > 0;
          parts.add((clockwise == (i == 0) ? ring : ring.reverse()).getCoordinates());
        }
      } else {
        parts.add(shape.getGeometryN(n).getCoordinates());
      }
    }
    parts.removeIf(part -> part.length == 0);
    return parts;
  }

  private static void putBox(ByteBuffer out, Envelope box) {
    out.putDouble(box.getMinX()).putDouble(box.getMinY());
    out.putDouble(box.getMaxX()).putDouble(box.getMaxY());
  }

  private void writeHeader(Path file, Envelope bounds) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      ByteBuffer header = ByteBuffer.allocate(FILE_HEADER).putInt(ShapeType.FILE_CODE);
      header.position(24).putInt((int) (out.length() / 2));
      header.order(ByteOrder.LITTLE_ENDIAN).putInt(VERSION).putInt(code());
      putBox(header, bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds);
      if (z) {
        header.putDouble(heights.getMin()).putDouble(heights.getMax());
      }
      out.write(header.array());
    }
  }
}
