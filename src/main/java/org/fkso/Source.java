package org.fkso;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.layer.crs.CoordinateSystems;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** An input layer, or some of its rows, with what a message needs to point into it. */
final class Source {
  /** The part that a layer plays, and the options that are about it. */
  enum Role {
    CLIENTS("the clients", Option.CLIENTS_CRS),
    SITES("the sites", Option.SITES_CRS),
    ROADS("the roads", Option.ROADS_CRS);

    final String noun;
    final Option crs;

    Role(String noun, Option crs) {
      this.noun = noun;
      this.crs = crs;
    }
  }

  private static final int FIELDS_LISTED = 60;

  private final Role role;
  private final String name;
  private final SimpleFeatureType type;
  private final List<SimpleFeature> all;
  private final int[] rows;

  private Source(
      Role role, String name, SimpleFeatureType type, List<SimpleFeature> all, int[] rows) {
    this.role = role;
    this.name = name;
    this.type = type;
    this.all = all;
    this.rows = rows;
  }

  static Source of(Role role, SimpleFeatureCollection layer) {
    List<SimpleFeature> all = new ArrayList<>();
    try (SimpleFeatureIterator features = layer.features()) {
      while (features.hasNext()) {
        all.add(features.next());
      }
    }
    int[] rows = IntStream.range(0, all.size()).toArray();
    return new Source(role, role.noun, layer.getSchema(), all, rows);
  }

  Source named(String name) {
    return new Source(role, name, type, all, rows);
  }

  /** Only the features at these positions. They keep their row numbers. */
  Source select(List<Integer> positions) {
    return new Source(role, name, type, all, positions.stream().mapToInt(i -> rows[i]).toArray());
  }

  /** The layer from which this one was selected. */
  Source whole() {
    return new Source(role, name, type, all, IntStream.range(0, all.size()).toArray());
  }

  boolean isWhole() {
    return rows.length == all.size();
  }

  Role role() {
    return role;
  }

  String name() {
    return name;
  }

  SimpleFeatureType type() {
    return type;
  }

  int size() {
    return rows.length;
  }

  SimpleFeature feature(int position) {
    return all.get(rows[position]);
  }

  /** The feature's row in the whole layer, from 1. */
  int row(int position) {
    return rows[position] + 1;
  }

  String where(int position) {
    return name + ", row " + row(position);
  }

  String where(int position, int field) {
    return where(position) + ", field " + Words.quote(fieldName(field));
  }

  @Nullable Object value(int position, int field) {
    return feature(position).getAttribute(field);
  }

  String fieldName(int field) {
    return type.getDescriptor(field).getLocalName();
  }

  List<String> fieldNames() {
    return type.getAttributeDescriptors().stream()
        .filter(field -> !(field instanceof GeometryDescriptor))
        .map(AttributeDescriptor::getLocalName)
        .toList();
  }

  /** The field of exactly this name, else the only one that differs in case; -1 for none. */
  int find(String wanted) {
    List<String> names = fieldNames();
    List<String> matches =
        names.contains(wanted)
            ? List.of(wanted)
            : names.stream().filter(field -> field.strip().equalsIgnoreCase(wanted)).toList();
    return matches.size() == 1 ? type.indexOf(matches.get(0)) : -1;
  }

  /** The field that an option names. */
  int field(String option, String wanted) {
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

  int field(Option option, Options options) {
    return field(option.dashed(), options.text(option));
  }

  void requireRows() {
    if (size() == 0) {
      throw badInput("There is no feature in " + name + ". Check the layer, and any filter on it.");
    }
  }

  boolean hasGeometry() {
    return type.getGeometryDescriptor() != null;
  }

  Geometry geometry(int position) {
    if (feature(position).getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty()) {
      return shape;
    }
    throw badInput(where(position) + " has no geometry. Give it one, or delete the row.");
  }

  /** The coordinate system that the options give the layer, else its own; null when unknown. */
  @Nullable CoordinateReferenceSystem crs(Options options) {
    return options.isSet(role.crs)
        ? CoordinateSystems.parse(options.text(role.crs))
        : type.getCoordinateReferenceSystem();
  }

  FksoException noCrs(String alternative) {
    return badInput(
        ("The coordinate system of %s is not known (a shapefile keeps it in a .prj file)."
                + " Name it with %s, such as %s EPSG:4326 for longitude and latitude.%s")
            .formatted(name, role.crs.dashed(), role.crs.dashed(), alternative));
  }
}
