package org.fkso.layer.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.base.Names;
import org.fkso.layer.crs.CrsDefinition;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.WKTWriter;

/** Writes a layer as GDAL does: a WKT column, the types in a .csvt and the system in a .prj. */
public final class CsvLayerWriter {
  private CsvLayerWriter() {}

  public static void write(Path folder, String name, LayerProfile layer) throws IOException {
    List<String> header = new ArrayList<>(layer.fieldNames());
    List<String> types = new ArrayList<>(layer.fields().stream().map(f -> type(f.type())).toList());
    if (layer.isSpatial()) {
      header.add(0, Names.unused("WKT", header));
      types.add(0, "WKT");
    }
    boolean[] ascii = {header.stream().allMatch(CsvOutput::isAscii)};
    layer.forEach(
        (shape, values) -> ascii[0] &= Arrays.stream(values).allMatch(CsvOutput::isAscii));
    WKTWriter flat = new WKTWriter(2);
    WKTWriter high = new WKTWriter(3);
    try (CsvOutput out = new CsvOutput(folder.resolve(name + ".csv"), ascii[0])) {
      out.write(header);
      List<@Nullable Object> row = new ArrayList<>();
      layer.forEach(
          (shape, values) -> {
            row.clear();
            if (layer.isSpatial()) {
              row.add(shape == null ? null : (LayerProfile.hasZ(shape) ? high : flat).write(shape));
            }
            row.addAll(Arrays.asList(values));
            out.write(row);
          });
    }
    Files.writeString(folder.resolve(name + ".csvt"), String.join(",", types) + "\n");
    CoordinateReferenceSystem crs = layer.crs();
    if (crs != null) {
      Files.writeString(folder.resolve(name + ".prj"), CrsDefinition.of(crs).prj());
    }
  }

  private static String type(FieldType type) {
    return switch (type) {
      case BOOLEAN -> "Integer(Boolean)";
      case INTEGER -> "Integer";
      case LONG -> "Integer64";
      case REAL -> "Real";
      case DATE -> "Date";
      case TIMESTAMP -> "DateTime";
      case BYTES, TEXT -> "String";
    };
  }
}
