package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.distance.road.RoadOptions;
import org.fkso.layer.osm.profile.Passage;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;

/** Turns the minutes of {@code --road-time} and {@code --road-time-back} into speeds. */
final class RoadTimes {
  /** A line up to this long may have a time that was rounded to 0. */
  private static final double ROUNDED_METRES = 100;

  /** How ArcGIS and pgRouting mark a direction that is closed. */
  private static final double CLOSED = -1;

  /** Whole networks are neither slower nor faster than this, so their times are in another unit. */
  private static final double SLOWEST_KMH = 2;

  private static final double FASTEST_KMH = 250;

  private final Source source;
  private final int along;
  private final int against;
  private final List<String> empty = new ArrayList<>();
  private final List<String> closed = new ArrayList<>();
  private double totalMetres;
  private double totalMinutes;

  RoadTimes(Source source, OptionValues options) {
    this.source = source;
    along = source.field(Option.ROAD_TIME, options);
    against =
        options.isSet(Option.ROAD_TIME_BACK) ? source.field(Option.ROAD_TIME_BACK, options) : along;
  }

  /** The km/h at which this length takes these minutes; infinite for no time at all. */
  static double kmh(double metres, double minutes) {
    return minutes == 0
        ? Double.POSITIVE_INFINITY
        : Math.max(RoadOptions.MIN_KMH, 0.06 * metres / minutes);
  }

  /** The passage at the row's own times. An open direction with no time keeps its speed. */
  Passage apply(Passage passage, int row, double metres) {

    int back = Cells.isEmpty(source.value(row, against)) ? along : against;
    double forward = passage.forwardKmh() > 0 ? kmh(row, along, metres) : 0;
    double backward = passage.backwardKmh() > 0 ? kmh(row, back, metres) : 0;
    boolean lacks = Double.isNaN(forward) || Double.isNaN(backward);
    if (lacks) {
      empty.add(source.where(row, along));
    }
    if ((forward == 0 && passage.forwardKmh() > 0)
        || (backward == 0 && passage.backwardKmh() > 0)) {
      closed.add(source.where(row, forward == 0 && passage.forwardKmh() > 0 ? along : back));
    }
    return new Passage(
        Double.isNaN(forward) ? passage.forwardKmh() : forward,
        Double.isNaN(backward) ? passage.backwardKmh() : backward,
        Double.NaN,
        lacks && passage.guessed(),
        passage.joinable());
  }

  private double kmh(int row, int field, double metres) {
    Object cell = source.value(row, field);
    if (Cells.isEmpty(cell)) {
      return Double.NaN;
    }
    double minutes = Cells.number(cell);
    // osm2pgrouting closes the way back with the negative of the time along the line.
    if (minutes == CLOSED || (minutes < 0 && minutes == -Cells.number(source.value(row, along)))) {
      return 0;
    }
    if (!(minutes > 0 || (minutes == 0 && metres <= ROUNDED_METRES))) {
      throw badInput(
          ("%s has %s, which is no time for a line of %s m. Give minutes above 0, -1 to close that"
                  + " direction, or nothing to go by a speed.")
              .formatted(
                  source.where(row, field),
                  Words.quote(Cells.text(cell)),
                  Words.number(Math.rint(metres))));
    }
    totalMetres += metres;
    totalMinutes += minutes;
    return kmh(metres, minutes);
  }

  /** Tells what was assumed in the rows that were read. */
  void warn(boolean hasSpeed, Consumer<String> warnings) {
    if (!empty.isEmpty() && !hasSpeed) {
      warnings.accept(
          "%s has no time, so a speed is guessed (%s in all). Fill it in, or add --speed."
              .formatted(empty.get(0), Words.count(empty.size(), "such row")));
    }
    if (!closed.isEmpty()) {
      warnings.accept(
          "%s is below 0, so that direction is closed (%s in all). If it is open, give its minutes."
              .formatted(closed.get(0), Words.count(closed.size(), "such row")));
    }
    double mean = kmh(totalMetres, totalMinutes);
    if (totalMinutes > 0 && (mean < SLOWEST_KMH || mean > FASTEST_KMH)) {
      warnings.accept(
          ("--road-time reads %s of %s as minutes, which makes the mean speed %s km/h. If it holds"
                  + " %s, convert it to minutes first.")
              .formatted(
                  Words.quote(source.fieldName(along)),
                  source.name(),
                  Words.number(mean),
                  mean < SLOWEST_KMH ? "seconds" : "hours"));
    }
  }
}
