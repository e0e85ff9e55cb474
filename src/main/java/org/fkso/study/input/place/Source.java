package org.fkso.study.input.place;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fkso.FksoException;
import org.fkso.Option;
import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.option.OptionValues;
import org.fkso.text.Cells;
import org.fkso.text.Spellings;
import org.fkso.text.Words;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** An input layer, or some of its rows, with what a message needs to point into it. */
public final class Source {
  /** The part that a layer plays, and the options that are about it. */
  public enum Role {
    CLIENTS("the clients", Option.CLIENTS_CRS),
    SITES("the sites", Option.SITES_CRS),
    ROADS("the roads", Option.ROADS_CRS),
    EXISTING_SITES("the existing sites", Option.SITES_CRS),
    GRID("the grid of sites", Option.CLIENTS_CRS),
    BARRIERS("the barriers", Option.ROADS_CRS),
    STANDARDS("the standards", Option.CLIENTS_CRS);

    public final String noun;
    public final Option crs;

    Role(String noun, Option crs) {
      this.noun = noun;
      this.crs = crs;
    }
  }

  /** For a layer that was merged from two: each row's id, and where it came from. */
  private record Provenance(List<String> ids, List<String> origins) {}

  private static final int FIELDS_LISTED = 60;
  private static final double NO_DATA = -1e38;

  private final Role role;
  private final String name;
  private final SimpleFeatureType type;
  private final List<SimpleFeature> all;
  private final int[] rows;
  private final @Nullable Provenance provenance;

  private Source(
      Role role,
      String name,
      SimpleFeatureType type,
      List<SimpleFeature> all,
      int[] rows,
      @Nullable Provenance provenance) {
    this.role = role;
    this.name = name;
    this.type = type;
    this.all = all;
    this.rows = rows;
    this.provenance = provenance;
  }

  public static Source of(Role role, SimpleFeatureCollection layer) {
    List<SimpleFeature> all = new ArrayList<>();
    try (SimpleFeatureIterator features = layer.features()) {
      while (features.hasNext()) {
        all.add(features.next());
      }
    }
    int[] rows = IntStream.range(0, all.size()).toArray();
    return new Source(role, role.noun, layer.getSchema(), all, rows, null);
  }

  /** Sites from two layers, whose ids and coordinate system are settled. */
  static Source merged(
      String name,
      SimpleFeatureType type,
      List<SimpleFeature> all,
      List<String> ids,
      List<String> origins) {
    int[] rows = IntStream.range(0, all.size()).toArray();
    return new Source(Role.SITES, name, type, all, rows, new Provenance(ids, origins));
  }

  /** The layer in another role, and so under that role's options. */
  Source as(Role other) {
    return new Source(other, name, type, all, rows, provenance);
  }

  public Source named(String name) {
    return new Source(role, name, type, all, rows, provenance);
  }

  /** Only the features at these positions. They keep their row numbers. */
  public Source select(List<Integer> positions) {
    return new Source(
        role, name, type, all, positions.stream().mapToInt(i -> rows[i]).toArray(), provenance);
  }

  /** The layer from which this one was selected. */
  public Source whole() {
    return new Source(role, name, type, all, IntStream.range(0, all.size()).toArray(), provenance);
  }

  public boolean isWhole() {
    return rows.length == all.size();
  }

  public Role role() {
    return role;
  }

  public String name() {
    return name;
  }

  public SimpleFeatureType type() {
    return type;
  }

  public int size() {
    return rows.length;
  }

  public SimpleFeature feature(int position) {
    return all.get(rows[position]);
  }

  /** The feature's row in the whole layer, from 1. */
  public int row(int position) {
    return rows[position] + 1;
  }

  public String where(int position) {
    return provenance == null
        ? name + ", row " + row(position)
        : provenance.origins().get(rows[position]);
  }

  /** The rows' ids, if merging has settled them. */
  Optional<List<String>> settledIds() {
    return Optional.ofNullable(provenance)
        .map(known -> Arrays.stream(rows).mapToObj(known.ids()::get).toList());
  }

  public String where(int position, int field) {
    return where(position) + ", field " + Words.quote(fieldName(field));
  }

  public @Nullable Object value(int position, int field) {
    return feature(position).getAttribute(field);
  }

  public String fieldName(int field) {
    return type.getDescriptor(field).getLocalName();
  }

  public List<String> fieldNames() {
    return type.getAttributeDescriptors().stream()
        .filter(field -> !(field instanceof GeometryDescriptor))
        .map(AttributeDescriptor::getLocalName)
        .toList();
  }

  /** The field of exactly this name, else the only one that differs in case; -1 for none. */
  public int find(String wanted) {
    List<String> names = fieldNames();
    List<String> matches =
        names.contains(wanted)
            ? List.of(wanted)
            : names.stream()
                .filter(
                    field ->
                        Spellings.composed(field.strip())
                            .equalsIgnoreCase(Spellings.composed(wanted)))
                .toList();
    return matches.size() == 1 ? type.indexOf(matches.get(0)) : -1;
  }

  /** The field that an option names. */
  public int field(String option, String wanted) {
    int field = find(wanted);
    if (field < 0) {
      List<String> names = fieldNames();
      throw badInput(
          "%s: there is no field %s in %s. %s"
              .formatted(
                  option,
                  Words.quote(wanted),
                  name,
                  names.isEmpty()
                      ? "That layer has no fields."
                      : "Its fields are: " + Words.list(names, FIELDS_LISTED) + "."));
    }
    return field;
  }

  public int field(Option option, OptionValues options) {
    return field(option.dashed(), options.text(option));
  }

  public void requireRows() {
    if (size() == 0) {
      throw badInput("There is no feature in " + name + ". Check the layer, and any filter on it.");
    }
  }

  public boolean hasGeometry() {
    return type.getGeometryDescriptor() != null;
  }

  /**
   * Whether the row has a shape. Some programs write a missing point as NaN, or as -1e38 or less.
   */
  public boolean hasShape(int position) {
    return feature(position).getDefaultGeometry() instanceof Geometry shape
        && !shape.isEmpty()
        && !(shape instanceof Point point
            && (Double.isNaN(point.getX()) || point.getX() <= NO_DATA));
  }

  void requireGeometry() {
    if (!hasGeometry()) {
      throw noCoordinates();
    }
  }

  FksoException noCoordinates() {
    return badInput(
        ("There are no coordinates in %s. Its fields are: %s. Give it columns such as lon and"
                + " lat, or give the costs with --matrix.")
            .formatted(name, Words.list(fieldNames(), 30)));
  }

  public Geometry geometry(int position) {
    if (feature(position).getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty()) {
      return shape;
    }
    throw badInput(where(position) + " has no geometry. Give it one, or delete the row.");
  }

  /**
   * The coordinate system that the options give the layer, else its own; null when unknown. The
   * existing sites, a grid and the barriers share their option with another layer, so their own
   * comes first.
   */
  public @Nullable CoordinateReferenceSystem crs(OptionValues options) {
    CoordinateReferenceSystem own = type.getCoordinateReferenceSystem();
    boolean borrowed = role == Role.EXISTING_SITES || role == Role.GRID || role == Role.BARRIERS;
    return options.isSet(role.crs) && provenance == null && !(borrowed && own != null)
        ? CoordinateSystems.parse(options.text(role.crs))
        : own;
  }

  public FksoException noCrs(String alternative) {
    return badInput(
        ("The coordinate system of %s is not known (a shapefile keeps it in a .prj file)."
                + " Name it with %s, such as %s EPSG:4326 for longitude and latitude.%s")
            .formatted(name, role.crs.dashed(), role.crs.dashed(), alternative));
  }

  /** The positions with each value of the field, in order of appearance. */
  public Map<String, List<Integer>> groups(int field) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int position = 0; position < size(); position++) {
      groups
          .computeIfAbsent(Cells.text(value(position, field)), k -> new ArrayList<>())
          .add(position);
    }
    return groups;
  }
}
