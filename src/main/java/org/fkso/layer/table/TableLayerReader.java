package org.fkso.layer.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Request;
import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.layer.table.TextGrid.StoredType;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Makes a layer of a grid that has positions in some columns, and a plain table of any other. */
public final class TableLayerReader {
  private static final String FROM_COLUMNS = "org.fkso.positionsFromColumns";

  private final Request request;
  private final TextGrid grid;
  private final List<String> header;
  private final TableCells table;

  private TableLayerReader(Request request, TextGrid grid) throws IOException {
    this.request = request;
    this.grid = grid;
    this.header = grid.header();
    this.table = new TableCells(grid, column -> isCode(grid.header().get(column), request));
  }

  /** Whether a row has names that make it the header of a layer or of a table of standards. */
  public static boolean isHeader(List<String> row) {
    if (row.size() > Limits.FIELDS.most()) {
      return true;
    }
    List<String> keys = row.stream().map(Headers::key).toList();
    return keys.contains("id")
        || keys.contains("wkt")
        || keys.containsAll(List.of("radius", "serve"))
        || !AxisColumns.find(row, true).isEmpty()
        || !AxisColumns.find(row, false).isEmpty();
  }

  /** Reads the grid as a layer of this name. */
  public static SimpleFeatureCollection read(Request request, TextGrid grid, String name)
      throws IOException {
    Limits.FIELDS.check(grid.header().size(), grid.name());
    grid.checkSize();
    if (grid.header().stream().allMatch(NumberText::isPlain)
        || grid.header().stream().filter(cell -> cell.matches("-?\\d+[.,]\\d{3,}")).count() > 1) {
      throw new BadFileException(
          grid.where(grid.headerLine())
              + " holds numbers, not names. Put a header above it, such as id,lon,lat.");
    }
    return new TableLayerReader(request, grid).read(name);
  }

  /** Whether the layer's shapes came from a table's columns, which seldom have a stated system. */
  public static boolean hasShapesFromColumns(SimpleFeatureType type) {
    return type.getUserData().containsKey(FROM_COLUMNS);
  }

  private static boolean isCode(String name, Request request) {
    return request.holdsIds(name) || ColumnTyper.isId(name);
  }

  private SimpleFeatureCollection read(String name) throws IOException {
    String prj = InputFiles.sidecarText(request.file(), "prj").orElse(null);
    Positions positions =
        new Positions(
            table,
            request,
            request.crsOr(() -> prj == null ? null : CoordinateSystems.parseStored(prj)));
    table.dropFooters(positions.columns(), request.warnings());
    if (positions.columns().isEmpty()) {
      return fill(new Geometry[table.size()], -1).table(name);
    }
    @Nullable Geometry[] shapes = positions.read();
    if (positions.chosen() instanceof AxisColumns axes) {
      keepAsNumbers(axes);
    }
    int dropped = positions.chosen() instanceof WktColumn wkt ? wkt.columns().get(0) : -1;
    SimpleFeatureCollection layer = fill(shapes, dropped).layer(name, positions.crs());
    layer.getSchema().getUserData().put(FROM_COLUMNS, true);
    return layer;
  }

  /** Coordinates are numbers even where their spelling, such as -009.5, would mark a code. */
  private void keepAsNumbers(AxisColumns axes) {
    for (int column : axes.columns()) {
      for (int row = 0; row < table.size(); row++) {
        double value = axes.coordinate(table, row, column);
        table.rows().get(row)[column] = Double.isNaN(value) ? null : value;
      }
    }
  }

  private LayerBuilder fill(@Nullable Geometry[] shapes, int dropped) {
    LayerBuilder layer = new LayerBuilder(request);
    int[] kept = IntStream.range(0, header.size()).filter(column -> column != dropped).toArray();
    for (int column : kept) {
      layer.field(header.get(column), convert(column) ? null : FieldType.TEXT);
    }
    for (int row = 0; row < shapes.length; row++) {
      @Nullable Object[] cells = table.rows().get(row);
      layer.add(
          shapes[row], dropped < 0 ? cells : Arrays.stream(kept).mapToObj(i -> cells[i]).toArray());
    }
    table.rows().clear();
    return layer;
  }

  /** Gives the column's cells their type, and returns whether that is a number. */
  private boolean convert(int column) {
    String name = header.get(column);
    if (grid.storedType(column) == StoredType.TEXT) {
      return false;
    }
    if (grid.storedType(column) == StoredType.DECIMAL && !Headers.key(name).equals("serve")) {
      restoreShares(column);
    }
    ColumnTyper typer = new ColumnTyper(table.rows(), column);
    boolean code = isCode(name, request);
    boolean numeric = typer.convert(name, code, table.marks(column));
    if (!numeric && request.holdsIds(name)) {
      typer.trimWholeIds();
    }
    if (!code) {
      table
          .marks(column)
          .warnOfDoubt(grid.name() + ", field " + Names.quote(name), request.warnings());
    }
    return numeric;
  }

  /** A workbook shows the number 0.9 as 90%. Only a standard's target needs the sign. */
  private void restoreShares(int column) {
    for (int row = 0; row < table.size(); row++) {
      String cell = table.text(row, column);
      if (cell.endsWith("%") && cell.matches("-?\\d+(\\.\\d+)?%")) {
        BigDecimal percent = new BigDecimal(cell.substring(0, cell.length() - 1));
        table.rows().get(row)[column] = FieldType.text(percent.movePointLeft(2).doubleValue());
      }
    }
  }
}
