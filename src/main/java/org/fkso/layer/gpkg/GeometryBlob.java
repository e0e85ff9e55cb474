package org.fkso.layer.gpkg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Survey;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** The GeoPackage geometry encoding: a header, then ISO WKB, which JTS reads but does not write. */
final class GeometryBlob {
  private static final int HEADER = 8;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
  private static final int EMPTY_FLAG = 0x10;
  private static final int ISO_Z = 1000;
  private static final List<String> TYPES =
      List.of(
          "Point",
          "LineString",
          "Polygon",
          "MultiPoint",
          "MultiLineString",
          "MultiPolygon",
          "GeometryCollection");

  private final WKBReader wkb = new WKBReader(LayerBuilder.SHAPES);
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  /** The geometry; null when it is empty. The exception's message completes "the geometry ...". */
  @Nullable Geometry decode(byte[] blob) throws ParseException {
    int envelope = blob.length < HEADER ? ENVELOPE_BYTES.length : (blob[3] >> 1) & 7;
    if (envelope >= ENVELOPE_BYTES.length || blob[0] != 'G' || blob[1] != 'P') {
      throw new ParseException("is not in the GeoPackage encoding. Export the layer again");
    }
    if ((blob[3] & EMPTY_FLAG) != 0) {
      return null;
    }
    int start = Math.min(HEADER + ENVELOPE_BYTES[envelope], blob.length);
    try {
      return wkb.read(Arrays.copyOfRange(blob, start, blob.length));
    } catch (ParseException | IllegalArgumentException | StackOverflowError e) {
      throw new ParseException(
          String.valueOf(e.getMessage()).startsWith("Unknown WKB type")
              ? "has curves or surfaces. Convert it, as with ogr2ogr -nlt CONVERT_TO_LINEAR"
              : "is truncated or damaged. Repair or delete the row");
    }
  }

  byte[] encode(Geometry shape, int srsId) {
    boolean z = Survey.hasZ(shape);
    int most = HEADER + ENVELOPE_BYTES[1] + mostBytes(shape);
    if (buffer.capacity() < most) {
      buffer = ByteBuffer.allocate(2 * most).order(ByteOrder.LITTLE_ENDIAN);
    }
    // A GIS filters by the envelope, which for a point or a link is as long as the shape itself.
    boolean boxed = shape.getNumPoints() > 2;
    buffer.clear().put((byte) 'G').put((byte) 'P').put((byte) 0).put((byte) (boxed ? 3 : 1));
    buffer.putInt(srsId);
    if (boxed) {
      Envelope box = shape.getEnvelopeInternal();
      buffer.putDouble(box.getMinX()).putDouble(box.getMaxX());
      buffer.putDouble(box.getMinY()).putDouble(box.getMaxY());
    }
    put(shape, z);
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private static int mostBytes(Geometry shape) {
    int bytes = 40;
    if (shape instanceof Polygon polygon) {
      return bytes + 4 * polygon.getNumInteriorRing() + 24 * shape.getNumPoints();
    }
    if (shape instanceof Point || shape instanceof LineString) {
      return bytes + 24 * shape.getNumPoints();
    }
    for (int part = 0; part < shape.getNumGeometries(); part++) {
      bytes += mostBytes(shape.getGeometryN(part));
    }
    return bytes;
  }

  private void put(Geometry shape, boolean z) {
    int type = shape instanceof LineString ? 2 : TYPES.indexOf(shape.getGeometryType()) + 1;
    buffer.put((byte) 1).putInt(type + (z ? ISO_Z : 0));
    if (shape instanceof Point point) {
      for (int axis = 0; point.isEmpty() && axis < (z ? 3 : 2); axis++) {
        buffer.putDouble(Double.NaN);
      }
      putVertices(point.getCoordinateSequence(), z);
    } else if (shape instanceof LineString line) {
      putLine(line, z);
    } else if (shape instanceof Polygon polygon) {
      int rings = polygon.isEmpty() ? 0 : polygon.getNumInteriorRing() + 1;
      buffer.putInt(rings);
      for (int ring = 0; ring < rings; ring++) {
        putLine(ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1), z);
      }
    } else {
      buffer.putInt(shape.getNumGeometries());
      for (int part = 0; part < shape.getNumGeometries(); part++) {
        put(shape.getGeometryN(part), z);
      }
    }
  }

  private void putLine(LineString line, boolean z) {
    buffer.putInt(line.getNumPoints());
    putVertices(line.getCoordinateSequence(), z);
  }

  private void putVertices(CoordinateSequence vertices, boolean z) {
    for (int i = 0; i < vertices.size(); i++) {
      buffer.putDouble(vertices.getX(i)).putDouble(vertices.getY(i));
      if (z) {
        buffer.putDouble(vertices.getZ(i));
      }
    }
  }
}
