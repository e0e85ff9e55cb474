package org.fkso.layer.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Request;
import org.fkso.layer.crs.CoordinateSystems;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a layer whose geometry is a WKT column or two columns of coordinates, or a plain table. */
public final class CsvLayerReader {
  private final Request request;
  private final CsvFile csv;
  private final List<String> header;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private final List<Numbers> numbers = new ArrayList<>();
  private final Numbers angles = new Numbers(',');

  private CsvLayerReader(Request request, CsvFile csv) {
    this.request = request;
    this.csv = csv;
    this.header = csv.header();
  }

  public static SimpleFeatureCollection read(Request request) throws IOException {
    String name = request.choose(List.of(request.stem()));
    Limits.UNPACKED_BYTES.check(Files.size(request.file()), request.file());
    CsvFile csv = CsvFile.open(request.file(), CsvLayerReader::isHeader, request.warnings());
    csv.checkSize();
    return new CsvLayerReader(request, csv).read(name);
  }

  private static boolean isHeader(List<String> row) {
    if (row.size() > Limits.FIELDS.most()) {
      return true;
    }
    return row.stream().map(Dialect::key).anyMatch(key -> key.equals("id") || key.equals("wkt"))
        || !Axes.find(row, true).isEmpty()
        || !Axes.find(row, false).isEmpty();
  }

  private SimpleFeatureCollection read(String name) throws IOException {
    if (header.stream().allMatch(Numbers::isPlain)
        || header.stream().filter(cell -> cell.matches("-?\\d+[.,]\\d{3,}")).count() > 1) {
      throw new BadFileException(
          csv.where(csv.headerLine())
              + " holds numbers, not names. Put a header above it, such as id,lon,lat.");
    }
    load();
    warnOfTotals();
    String prj = InputFiles.sidecarText(request.file(), "prj").orElse(null);
    CoordinateReferenceSystem crs =
        request.crsOr(() -> prj == null ? null : CoordinateSystems.parseStored(prj));
    WktColumn wkt = WktColumn.find(header, rows);
    Axes axes = wkt != null && crs != null ? null : axes(crs);
    if (axes != null && (axes.degrees() || wkt == null)) {
      // A .prj of the same name may belong to a shapefile, whose system is not that of lon and lat.
      boolean own = request.crs() != null || (crs != null && !(crs instanceof ProjectedCRS));
      CoordinateReferenceSystem system = axes.degrees() && !own ? DefaultGeographicCRS.WGS84 : crs;
      return fill(shapes(row -> point(row, axes)), -1).layer(name, system);
    }
    if (wkt == null) {
      return fill(shapes(row -> null), -1).table(name);
    }
    List<@Nullable Geometry> shapes = shapes(row -> wkt.parse(rows.get(row), () -> where(row)));
    return fill(shapes, wkt.column()).layer(name, crs != null ? crs : request.crsOr(wkt::crs));
  }

  private void load() throws IOException {
    header.forEach(name -> numbers.add(new Numbers(csv.separator())));
    Numbers file = new Numbers(csv.separator());
    csv.forEach(
        row -> {
          @Nullable Object[] cells = new Object[header.size()];
          for (int column = 0; column < cells.length; column++) {
            String cell = row.cells().get(column);
            if (!cell.isEmpty()) {
              cells[column] = cell;
              numbers.get(column).observe(cell);
            }
          }
          rows.add(cells);
          lines.add(row.line());
        });
    for (int column = 0; column < header.size(); column++) {
      if (!isCode(header.get(column))) {
        file.add(numbers.get(column));
      }
    }
    numbers.forEach(column -> column.fallBackOn(file));
  }

  private boolean isCode(String name) {
    return request.holdsIds(name) || ColumnTyper.isId(name);
  }

  private void warnOfTotals() {
    int last = rows.size() - 1;
    if (last > 0
        && rows.get(last)[0] instanceof String first
        && first.matches("(?i)(grand )?totals?:?|sum(me)?:?")) {
      request
          .warnings()
          .accept(
              "%s is called %s and counts like any other row. If it sums up the others, delete it."
                  .formatted(where(last), Names.quote(first)));
    }
  }

  /** Degrees come first, unless the system is a projected one and there are x and y for it. */
  private @Nullable Axes axes(@Nullable CoordinateReferenceSystem crs) {
    List<Axes> degrees = Axes.find(header, true);
    List<Axes> plane = Axes.find(header, false);
    List<Axes> pairs =
        degrees.isEmpty() || (crs instanceof ProjectedCRS && !plane.isEmpty()) ? plane : degrees;
    if (pairs.stream().anyMatch(pair -> !agree(pair, pairs.get(0)))) {
      List<String> names =
          pairs.stream().flatMap(p -> Stream.of(p.x(), p.y())).distinct().map(header::get).toList();
      throw new BadFileException(
          "%s has several columns of coordinates, which differ: %s. Keep one pair, or call it lon and lat, or x and y."
              .formatted(request.file(), Names.list(names)));
    }
    return pairs.isEmpty() ? null : pairs.get(0);
  }

  private boolean agree(Axes one, Axes other) {
    return one.equals(other)
        || rows.stream()
            .allMatch(
                row ->
                    Objects.equals(row[one.x()], row[other.x()])
                        && Objects.equals(row[one.y()], row[other.y()]));
  }

  private List<@Nullable Geometry> shapes(IntFunction<@Nullable Geometry> shape) {
    List<@Nullable Geometry> shapes = new ArrayList<>(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      shapes.add(shape.apply(row));
    }
    return shapes;
  }

  private String where(int row) {
    return "%s (row %s)".formatted(csv.where(lines.get(row)), row + 1);
  }

  private @Nullable Geometry point(int row, Axes axes) {
    double x = coordinate(row, axes.x(), axes.degrees());
    double y = coordinate(row, axes.y(), axes.degrees());
    return Double.isNaN(x + y) ? null : LayerBuilder.SHAPES.createPoint(new Coordinate(x, y));
  }

  /** Parses the cell in place. NaN stands for an empty one. */
  private double coordinate(int row, int column, boolean degrees) {
    @Nullable Object[] cells = rows.get(row);
    String cell = Objects.toString(cells[column], "");
    // No angle has thousands.
    double value =
        degrees
            ? angles.parse(cell.replace(',', '.').replace("°", ""))
            : numbers.get(column).parse(cell);
    if (!Double.isFinite(value) && !Numbers.isMissing(cell)) {
      throw new BadFileException(
          "%s: %s is %s, which is not a coordinate. Write a plain number, such as -12.345."
              .formatted(where(row), Names.quote(header.get(column)), Names.quote(cell)));
    }
    cells[column] = Double.isNaN(value) ? null : value;
    return value;
  }

  private LayerBuilder fill(List<@Nullable Geometry> shapes, int dropped) throws IOException {
    String[] declared = InputFiles.sidecarText(request.file(), "csvt").orElse("").split("[,;]", -1);
    LayerBuilder layer = new LayerBuilder(request);
    int[] kept = IntStream.range(0, header.size()).filter(column -> column != dropped).toArray();
    for (int column : kept) {
      String name = header.get(column);
      boolean text =
          declared.length == header.size() && declared[column].matches("(?i)\\W*string.*");
      Numbers parser = numbers.get(column);
      boolean numeric = !text && ColumnTyper.convert(rows, column, isCode(name), parser);
      if (!text && !numeric && request.holdsIds(name)) {
        ColumnTyper.trimWholeIds(rows, column);
      }
      layer.field(name, numeric ? null : FieldType.TEXT);
      if (numeric) {
        parser.warnOfDoubt(request.file() + ", field " + Names.quote(name), request.warnings());
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      @Nullable Object[] cells = rows.get(row);
      layer.add(
          shapes.get(row),
          dropped < 0 ? cells : Arrays.stream(kept).mapToObj(i -> cells[i]).toArray());
    }
    rows.clear();
    return layer;
  }
}
