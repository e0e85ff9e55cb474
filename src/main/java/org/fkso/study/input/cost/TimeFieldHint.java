package org.fkso.study.input.cost;

import static org.fkso.study.input.cost.RoadFieldHints.plain;
import static org.fkso.study.input.cost.RoadFieldHints.typed;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.locationtech.jts.geom.Geometry;

/** Tells when the field of {@code --speed} seems to hold the time along each line instead. */
final class TimeFieldHint {
  private static final Pattern SPEED_NAME = Pattern.compile(".*(speed|spd|kmh|kph|mph).*");
  private static final Pattern TIME_NAME =
      Pattern.compile(
          ".*(minut|time|duration|second|zeit|tiempo|temp[os]|cost|imped).*|.*(mins?|secs?)(ft|tf)?|tt");

  /** A field whose typical value is below this holds no speed, even a walker's. */
  private static final double SLOWEST_KMH = 2;

  /** Fewer lines than this may be both long and fast by chance. */
  private static final int ENOUGH_LINES = 20;

  private record LineValue(double length, double value) {}

  private TimeFieldHint() {}

  static Optional<String> of(Source source, int field) {
    String name = source.fieldName(field);
    boolean likely =
        !SPEED_NAME.matcher(plain(name)).matches()
            && (TIME_NAME.matcher(plain(name)).matches() || holdsTimes(source, field));
    return Optional.of(
            ("--speed reads %s of %s as a speed, but it looks like a time. If it holds the minutes"
                    + " along each line, give --road-time %s instead.")
                .formatted(Words.quote(name), source.name(), typed(name)))
        .filter(warning -> likely);
  }

  /** Times are small, or grow with the lines: value by length then varies less than the value. */
  private static boolean holdsTimes(Source source, int field) {
    List<LineValue> lines =
        IntStream.range(0, source.size())
            .mapToObj(
                row ->
                    new LineValue(
                        source.feature(row).getDefaultGeometry() instanceof Geometry shape
                            ? shape.getLength()
                            : 0,
                        Cells.number(source.value(row, field))))
            .filter(line -> line.length() > 0 && line.value() > 0)
            .sorted(Comparator.comparingDouble(LineValue::value))
            .toList();
    if (lines.isEmpty()) {
      return false;
    }
    return lines.get(lines.size() / 2).value() < SLOWEST_KMH
        || (lines.size() >= ENOUGH_LINES
            && 2 * spread(lines, line -> line.value() / line.length())
                < spread(lines, LineValue::value));
  }

  /** The variance of the logarithms, which no unit changes. */
  private static double spread(List<LineValue> lines, ToDoubleFunction<LineValue> figure) {
    double mean = lines.stream().mapToDouble(figure).map(Math::log).average().orElse(0);
    return lines.stream()
        .mapToDouble(figure)
        .map(value -> Math.pow(Math.log(value) - mean, 2))
        .average()
        .orElse(0);
  }
}
