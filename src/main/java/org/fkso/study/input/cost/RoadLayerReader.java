package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.distance.Reprojection;
import org.fkso.distance.road.Road;
import org.fkso.layer.osm.profile.Passage;
import org.fkso.option.OptionValues;
import org.fkso.study.input.cost.RowProfile.RowUse;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** Reads the rows of a road layer as the {@link Road}s that the traveller may use. */
final class RoadLayerReader {
  final List<Road> roads = new ArrayList<>();

  /** The places of the layer's own points that the traveller cannot pass, such as bollards. */
  final List<Coordinate> blocked = new ArrayList<>();

  /** The rows whose speed no field and no tag gives. */
  final BitSet guessed = new BitSet();

  /** The length of the roads and paths that are closed to the traveller. */
  double leftOutMetres;

  private final Source source;
  private final Reprojection toLonLat;
  private final @Nullable RoadTimes times;
  private final int[] levelFields;

  RoadLayerReader(
      Source source,
      Reprojection toLonLat,
      RowProfile profile,
      OptionValues options,
      Consumer<String> warnings) {
    this.source = source;
    this.toLonLat = toLonLat;
    times = options.isSet(Option.ROAD_TIME) ? new RoadTimes(source, options) : null;
    levelFields =
        options.list(Option.LEVELS).stream()
            .mapToInt(name -> source.field("--levels", name))
            .toArray();
    List<Integer> shapeless = new ArrayList<>();
    List<Integer> oddClasses = new ArrayList<>();
    List<Integer> oddCodes = new ArrayList<>();
    for (int row = 0; row < source.size(); row++) {
      if (!(source.feature(row).getDefaultGeometry() instanceof Geometry shape)
          || shape.isEmpty()) {
        shapeless.add(row);
        continue;
      }
      // An export of OpenStreetMap may hold nodes as points, and closed ways as polygons.
      if (profile.isByTags() && shape.getDimension() == 0) {
        if (profile.stopsAt(row)) {
          blocked.add(toLonLat.apply(shape, source.where(row)).getCoordinate());
        }
        continue;
      }
      RowUse use = profile.of(row);
      if (use.oddClass()) {
        oddClasses.add(row);
      }
      if (use.oddCode()) {
        oddCodes.add(row);
      }
      if (use.passage().isOpen() || (use.isWay() && shape.getDimension() == 1)) {
        add(
            row,
            profile.isByTags() && shape instanceof Polygonal ? shape.getBoundary() : shape,
            use.passage());
      }
    }
    if (!shapeless.isEmpty()) {
      List<String> others =
          shapeless.stream().skip(1).map(row -> "row " + source.row(row)).toList();
      warnings.accept(
          "%s has no shape, and is skipped%s. If a road is missing there, draw it."
              .formatted(
                  source.where(shapeless.get(0)),
                  others.isEmpty() ? "" : ", like " + Words.list(others, 5)));
    }
    profile.warnOf(oddClasses, oddCodes, warnings);
    if (times != null) {
      times.warn(options.isSet(Option.SPEED), warnings);
    }
  }

  private void add(int row, Geometry shape, Passage usual) {
    if (shape.getDimension() != 1) {
      throw badInput(
          "%s is a %s. --roads takes a layer of lines."
              .formatted(source.where(row), shape.getGeometryType()));
    }
    Geometry lines = toLonLat.apply(shape, source.where(row));
    Passage passage = usual;
    if (!Double.isNaN(passage.minutes())) {
      passage = passage.at(RoadTimes.kmh(Road.metres(lines), passage.minutes()), false);
    }
    if (times != null) {
      passage = times.apply(passage, row, Road.metres(lines));
    }
    if (!passage.isOpen()) {
      leftOutMetres += Road.metres(lines);
      return;
    }
    guessed.set(row, passage.guessed());
    roads.add(
        new Road(
            lines,
            row,
            passage.forwardKmh(),
            passage.backwardKmh(),
            passage.joinable(),
            level(row, 0),
            level(row, 1)));
  }

  private float level(int row, int end) {
    Object cell = levelFields.length == 0 ? null : source.value(row, levelFields[end]);
    double level = cell == null || Cells.isEmpty(cell) ? 0 : Cells.number(cell);
    if (Double.isNaN(level)) {
      throw badInput(
          "%s has %s, which is no level. Give a number, or nothing for the ground."
              .formatted(source.where(row, levelFields[end]), Words.quote(Cells.text(cell))));
    }
    return (float) level;
  }
}
