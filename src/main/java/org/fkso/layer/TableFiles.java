package org.fkso.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Request;
import org.fkso.layer.csv.CsvFile;
import org.fkso.layer.table.FeatureGrid;
import org.fkso.layer.table.TableLayerReader;
import org.fkso.layer.table.TextGrid;
import org.fkso.layer.xlsx.Workbook;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Opens a CSV file or a workbook's sheet as a grid of text, and chooses the sheet. */
public final class TableFiles {
  /** The options whose table may lie in a sheet of the same name, among others. */
  private static final List<String> SELF_NAMED = List.of("--matrix", "--standards");

  private TableFiles() {}

  static SimpleFeatureCollection readCsvLayer(Request request) throws IOException {
    String name = request.choose(List.of(request.stem()));
    TextGrid grid = CsvFile.open(request.file(), TableLayerReader::isHeader, request.warnings());
    return TableLayerReader.read(request, grid, name);
  }

  static SimpleFeatureCollection readSheetLayer(Request request) throws IOException {
    Workbook book = new Workbook(request.file());
    String name = choose(book, request);
    TextGrid grid = book.sheet(name, TableLayerReader::isHeader, request.warnings());
    return TableLayerReader.read(request, grid, name);
  }

  private static String choose(Workbook book, Request request) {
    List<String> sheets = book.sheets(String.valueOf(request.layer()));
    boolean selfNamed = request.layer() == null && SELF_NAMED.contains(request.option());
    return sheets.stream()
        .filter(name -> selfNamed && request.option().equalsIgnoreCase("--" + name.strip()))
        .findFirst()
        .orElseGet(() -> request.choose(sheets));
  }

  /**
   * Opens a table of any format. A file whose kind is not known is taken for CSV.
   *
   * @param known whether a row has names that make it the header
   */
  public static TextGrid open(Request request, Predicate<List<String>> known) throws IOException {
    Path file = request.file();
    return switch (Files.isDirectory(file) ? "" : Layers.kind(file)) {
      case "xlsx", "xlsm" -> {
        Workbook book = new Workbook(file);
        yield book.sheet(choose(book, request), known, request.warnings());
      }
      case "gpkg", "shp", "dbf", "geojson" ->
          new FeatureGrid(Layers.read(request), file.toString());
      default -> CsvFile.open(file, known, request.warnings());
    };
  }

  /**
   * Opens a table for which no option names the sheet: that with the usual name, or else the first.
   */
  public static TextGrid openUnnamed(
      Path file, String usualSheet, Predicate<List<String>> known, Consumer<String> warnings)
      throws IOException {
    if (Files.isDirectory(file) || !List.of("xlsx", "xlsm").contains(Layers.kind(file))) {
      return CsvFile.open(file, known, warnings);
    }
    Workbook book = new Workbook(file);
    List<String> sheets = book.sheets("");
    String sheet =
        sheets.stream().filter(usualSheet::equalsIgnoreCase).findFirst().orElse(sheets.get(0));
    if (sheets.size() > 1 && !sheet.equalsIgnoreCase(usualSheet)) {
      warnings.accept(
          "%s has several sheets, and the first, %s, is used. To use another, call it %s."
              .formatted(file, Names.quote(sheet), usualSheet));
    }
    return book.sheet(sheet, known, warnings);
  }
}
