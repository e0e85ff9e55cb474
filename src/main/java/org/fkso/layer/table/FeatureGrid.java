package org.fkso.layer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.layer.base.FieldType;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;

/** The fields of features, seen as rows of text. */
public final class FeatureGrid implements TextGrid {
  private static final int SAMPLE_ROWS = 200;

  private final SimpleFeatureCollection table;
  private final String name;
  private final List<String> header;

  /** For a table that messages call by this name. */
  public FeatureGrid(SimpleFeatureCollection table, String name) {
    this.table = table;
    this.name = name;
    this.header =
        table.getSchema().getAttributeDescriptors().stream()
            .filter(field -> !(field instanceof GeometryDescriptor))
            .map(AttributeDescriptor::getLocalName)
            .toList();
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public long headerLine() {
    return 0;
  }

  @Override
  public List<TextRow> sample() {
    List<TextRow> sample = new ArrayList<>();
    walk(SAMPLE_ROWS, sample::add);
    return sample;
  }

  @Override
  public void forEach(Consumer<TextRow> action) {
    walk(Long.MAX_VALUE, action);
  }

  private void walk(long most, Consumer<TextRow> action) {
    try (SimpleFeatureIterator features = table.features()) {
      for (long row = 1; row <= most && features.hasNext(); row++) {
        SimpleFeature feature = features.next();
        List<String> cells = new ArrayList<>(header.size());
        for (String field : header) {
          Object value = feature.getAttribute(field);
          cells.add(value == null ? "" : FieldType.text(value).strip());
        }
        action.accept(new TextRow(row, cells));
      }
    }
  }

  @Override
  public String where(long line) {
    return line == 0 ? name + ", field names" : name + ", row " + line;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public StoredType storedType(int column) {
    Class<?> binding = table.getSchema().getDescriptor(header.get(column)).getType().getBinding();
    return Number.class.isAssignableFrom(binding) ? StoredType.DECIMAL : StoredType.UNKNOWN;
  }
}
