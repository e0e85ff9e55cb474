package org.fkso.layer.gpkg;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fkso.layer.base.Curves;
import org.fkso.layer.base.Curves.ShapeKind;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.base.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;

/**
 * The GeoPackage geometry encoding: a header, then ISO WKB. JTS does not write that, and does not
 * read its curves and surfaces.
 */
final class GeometryBlob {
  private static final int HEADER = 8;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
  private static final int EMPTY_FLAG = 0x10;
  private static final int ISO_Z = 1000;
  private static final int FLAG_M = 0x40000000;
  private static final int FLAG_SRID = 0x20000000;
  private static final int DEEPEST = 16;
  private static final List<ShapeKind> KINDS = List.of(ShapeKind.values());
  private static final List<String> TYPES =
      List.of(
          "Point",
          "LineString",
          "Polygon",
          "MultiPoint",
          "MultiLineString",
          "MultiPolygon",
          "GeometryCollection");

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
      return read(ByteBuffer.wrap(blob).position(start), 0);
    } catch (IllegalArgumentException | BufferUnderflowException e) {
      throw new ParseException("is truncated or damaged. Repair or delete the row");
    }
  }

  /** Takes the ISO numbers for heights and measures, and the flags of PostGIS too. */
  private static Geometry read(ByteBuffer in, int depth) {
    int type = in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    int number = (type & 0xFFFF) % ISO_Z;
    int thousands = (type & 0xFFFF) / ISO_Z;
    boolean z = type < 0 || thousands % 2 == 1;
    boolean m = (type & FLAG_M) != 0 || thousands >= 2;
    if ((type & FLAG_SRID) != 0) {
      in.getInt();
    }
    if (number < 1 || number > KINDS.size() || depth > DEEPEST) {
      throw new IllegalArgumentException("no type of shape");
    }
    ShapeKind kind = KINDS.get(number - 1);
    if (kind == ShapeKind.POINT) {
      Coordinate[] point = vertices(in, 1, z, m);
      return Curves.of(kind, Double.isNaN(point[0].x + point[0].y) ? new Coordinate[0] : point);
    }
    int count = in.getInt();
    if (kind.hasVertices()) {
      return Curves.of(kind, vertices(in, count, z, m));
    }
    boolean bareRings = kind == ShapeKind.POLYGON || kind == ShapeKind.TRIANGLE;
    List<Geometry> parts = new ArrayList<>();
    for (long part = 0; part < Integer.toUnsignedLong(count); part++) {
      parts.add(bareRings ? Shapes.line(vertices(in, in.getInt(), z, m)) : read(in, depth + 1));
    }
    return Curves.of(kind, parts);
  }

  private static Coordinate[] vertices(ByteBuffer in, int count, boolean z, boolean m) {
    if (count < 0 || count > in.remaining() / (2 * Double.BYTES)) {
      throw new BufferUnderflowException();
    }
    Coordinate[] vertices = new Coordinate[count];
    for (int at = 0; at < count; at++) {
      vertices[at] =
          new Coordinate(in.getDouble(), in.getDouble(), z ? in.getDouble() : Double.NaN);
      if (m) {
        in.getDouble();
      }
    }
    return vertices;
  }

  byte[] encode(Geometry shape, int srsId) {
    boolean z = LayerProfile.hasZ(shape);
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
