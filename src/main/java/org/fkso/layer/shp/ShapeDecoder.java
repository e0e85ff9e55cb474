package org.fkso.layer.shp;

import static org.fkso.layer.base.LayerBuilder.SHAPES;
import static org.fkso.layer.shp.ShapeType.FILE_HEADER;
import static org.fkso.layer.shp.ShapeType.RECORD_HEADER;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Decodes the records of a {@code .shp}. Heights are kept and measures are not. */
final class ShapeDecoder {
  private static final int BOX = 32;

  private final ByteBuffer shp;
  private final Path file;
  private final LayerBuilder layer;
  private final int[] starts;

  ShapeDecoder(byte[] bytes, byte @Nullable [] index, Path file, LayerBuilder layer) {
    this.shp = ByteBuffer.wrap(bytes);
    this.file = file;
    this.layer = layer;
    if (bytes.length < FILE_HEADER || shp.getInt(0) != ShapeType.FILE_CODE) {
      throw BadFileException.damaged(file, "it does not start like a shapefile");
    }
    // An editor may leave dead or reordered records, which only the index tells.
    starts = index != null && isWhole(index) ? indexed(ByteBuffer.wrap(index)) : walk();
  }

  private static boolean isWhole(byte[] index) {
    return index.length >= FILE_HEADER && 2L * ByteBuffer.wrap(index).getInt(24) == index.length;
  }

  private int[] indexed(ByteBuffer index) {
    int count = (index.limit() - FILE_HEADER) / RECORD_HEADER;
    Limits.expectFeatures(count, file);
    return IntStream.range(0, count)
        .map(record -> 2 * index.getInt(FILE_HEADER + RECORD_HEADER * record))
        .toArray();
  }

  private int[] walk() {
    long end = 2L * shp.getInt(24);
    IntStream.Builder found = IntStream.builder();
    int count = 0;
    for (int at = FILE_HEADER; at < end; count++) {
      Limits.expectFeatures(count, file);
      int length = length(at, count);
      int number = shp.getInt(at);
      if (number != count + 1 && number != count) {
        throw BadFileException.damaged(file, "its records are out of order and it has no .shx");
      }
      found.add(at);
      at += RECORD_HEADER + length;
    }
    return found.build().toArray();
  }

  /** The length of the record's content, all of which is in the file. */
  private int length(int start, int record) {
    long room = (long) shp.limit() - start - RECORD_HEADER;
    long length = start < FILE_HEADER || room < 0 ? -1 : 2L * shp.getInt(start + 4);
    if (length < 4 || length > room) {
      throw BadFileException.damaged(file, "the shape of row " + (record + 1) + " is cut off");
    }
    return (int) length;
  }

  int size() {
    return starts.length;
  }

  /** Whether the file says that it has no shapes at all. */
  boolean isTable() {
    return shp.getInt(32) == ShapeType.NULL;
  }

  @Nullable Geometry read(int record) {
    int length = length(starts[record], record);
    ByteBuffer in =
        shp.slice(starts[record] + RECORD_HEADER, length).order(ByteOrder.LITTLE_ENDIAN);
    int type = in.getInt();
    if (type == ShapeType.NULL) {
      return null;
    }
    if (type == ShapeType.MULTIPATCH) {
      return patches(in);
    }
    boolean z = type / 10 == 1;
    return switch (type < 30 ? type % 10 : -1) {
      case ShapeType.POINT -> {
        require(in, z ? 24 : 16);
        yield SHAPES.createPoint(
            new Coordinate(in.getDouble(), in.getDouble(), z ? in.getDouble() : Double.NaN));
      }
      case ShapeType.MULTIPOINT -> {
        require(in, BOX + 4);
        int count = in.position(4 + BOX).getInt();
        yield SHAPES.createMultiPointFromCoords(vertices(in, count, z));
      }
      case ShapeType.LINE -> {
        LineString[] lines =
            parts(in, z, null).stream().map(Shapes::line).toArray(LineString[]::new);
        yield lines.length == 1 ? lines[0] : SHAPES.createMultiLineString(lines);
      }
      case ShapeType.POLYGON ->
          Rings.assemble(
              parts(in, z, null).stream().map(ring -> Shapes.ring(ring, layer)).toList());
      default -> throw BadFileException.damaged(layer.where(), "its shape has the type " + type);
    };
  }

  private void require(ByteBuffer in, long bytes) {
    if (bytes < 0 || bytes > in.remaining()) {
      throw BadFileException.damaged(layer.where(), "its shape is shorter than it claims");
    }
  }

  /** The faces of a 3D object, as polygons. */
  private Geometry patches(ByteBuffer in) {
    List<Integer> kinds = new ArrayList<>();
    List<Coordinate[]> parts = parts(in, true, kinds);
    List<List<LinearRing>> faces = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      Coordinate[] vertices = parts.get(part);
      int kind = kinds.get(part);
      if (kind == ShapeType.TRIANGLE_STRIP || kind == ShapeType.TRIANGLE_FAN) {
        for (int at = 2; at < vertices.length; at++) {
          Coordinate first = vertices[kind == ShapeType.TRIANGLE_FAN ? 0 : at - 2];
          Coordinate[] triangle = {first, vertices[at - 1], vertices[at]};
          faces.add(new ArrayList<>(List.of(Shapes.ring(triangle, layer))));
        }
      } else if (kind == ShapeType.INNER_RING && !faces.isEmpty()) {
        faces.get(faces.size() - 1).add(Shapes.ring(vertices, layer));
      } else {
        faces.add(new ArrayList<>(List.of(Shapes.ring(vertices, layer))));
      }
    }
    return SHAPES.createMultiPolygon(
        faces.stream()
            .map(
                rings ->
                    SHAPES.createPolygon(
                        rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)))
            .toArray(Polygon[]::new));
  }

  /** The parts that have vertices. Only a multipatch has kinds of part, which go into the list. */
  private List<Coordinate[]> parts(ByteBuffer in, boolean z, @Nullable List<Integer> kinds) {
    require(in, BOX + 8);
    int count = in.position(4 + BOX).getInt();
    int points = in.getInt();
    require(in, (kinds == null ? 4L : 8L) * count);
    int[] first = new int[count + 1];
    for (int part = 0; part < count; part++) {
      first[part] = in.getInt();
    }
    first[count] = points;
    for (int part = 0; kinds != null && part < count; part++) {
      int kind = in.getInt() & 0xF;
      if (first[part] < first[part + 1]) {
        kinds.add(kind);
      }
    }
    Coordinate[] all = vertices(in, points, z);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      if (first[0] != 0 || first[part] > first[part + 1] || first[part + 1] > points) {
        throw BadFileException.damaged(layer.where(), "the parts of its shape are out of order");
      }
      if (first[part] < first[part + 1]) {
        parts.add(Arrays.copyOfRange(all, first[part], first[part + 1]));
      }
    }
    return parts;
  }

  private Coordinate[] vertices(ByteBuffer in, int count, boolean z) {
    require(in, 16L * count);
    Coordinate[] vertices = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      vertices[i] = new Coordinate(in.getDouble(), in.getDouble());
    }
    if (z && count > 0) {
      require(in, 16 + 8L * count);
      in.position(in.position() + 16);
      for (Coordinate vertex : vertices) {
        vertex.setZ(in.getDouble());
      }
    }
    return vertices;
  }
}
