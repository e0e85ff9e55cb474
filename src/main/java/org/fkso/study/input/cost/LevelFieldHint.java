package org.fkso.study.input.cost;

import static org.fkso.study.input.cost.RoadFieldHints.plain;
import static org.fkso.study.input.cost.RoadFieldHints.typed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Finds two fields of the roads that seem to hold the levels of each line's ends. */
final class LevelFieldHint {
  private static final Pattern LEVEL_NAME =
      Pattern.compile(
          ".*(zlev|level|lvl|elev|grade|layer|niveau).*|(f|from|start)(z|lev)|(z|lev)(f|from|start)");

  /** How the name of a line's first end differs from that of its last. */
  private static final List<List<String>> ENDS =
      List.of(
          List.of("from", "to"),
          List.of("frm", "to"),
          List.of("fr", "to"),
          List.of("f", "t"),
          List.of("start", "end"),
          List.of("begin", "end"),
          List.of("beg", "end"),
          List.of("s", "e"),
          List.of("b", "e"),
          List.of("a", "b"),
          List.of("1", "2"),
          List.of("ref", "nref"));

  private static final int SHAPEFILE_NAME_LENGTH = 10;

  private LevelFieldHint() {}

  static Optional<String> of(Source source) {
    List<String> names = source.fieldNames();
    for (String first : names) {
      for (String last : LEVEL_NAME.matcher(plain(first)).matches() ? names : List.<String>of()) {
        if (areEnds(first, last) && holdLevels(source, first, last)) {
          return Optional.of(
              ("Lines join wherever they share a vertex, an overpass too, but %s has the fields %s"
                      + " and %s. To join only at equal levels, add --levels %s.")
                  .formatted(
                      source.name(),
                      Words.quote(first),
                      Words.quote(last),
                      typed(first + "," + last)));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean areEnds(String firstField, String lastField) {
    String first = plain(firstField);
    String last = plain(lastField);
    // A shapefile cuts both names at one length, so the last may have more of the common part.
    boolean cut = firstField.length() == SHAPEFILE_NAME_LENGTH;
    for (List<String> ends : ENDS) {
      String from = ends.get(0);
      for (int at = first.indexOf(from); at >= 0; at = first.indexOf(from, at + 1)) {
        String wanted = first.substring(0, at) + ends.get(1) + first.substring(at + from.length());
        boolean agree =
            cut
                ? last.startsWith(wanted)
                    || (lastField.length() == SHAPEFILE_NAME_LENGTH && wanted.startsWith(last))
                : last.equals(wanted);
        if (agree && !first.equals(last)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Levels are a few small whole numbers, and matter only if they differ. Other numbers may be the
   * height of the ground, and count only if two ends at one place disagree.
   */
  private static boolean holdLevels(Source source, String... names) {
    Set<Double> levels = new HashSet<>();
    Map<Coordinate, Double> byPlace = new HashMap<>();
    boolean disagree = false;
    for (int end = 0; end < names.length; end++) {
      int field = source.type().indexOf(names[end]);
      for (int row = 0; row < source.size(); row++) {
        Object cell = source.value(row, field);
        double level = Cells.isEmpty(cell) ? 0 : Cells.number(cell);
        if (Double.isNaN(level)) {
          return false;
        }
        levels.add(level);
        if (!Cells.isEmpty(cell)
            && source.feature(row).getDefaultGeometry() instanceof Geometry shape
            && !shape.isEmpty()) {
          Coordinate[] line = shape.getCoordinates();
          Double other = byPlace.put(line[end == 0 ? 0 : line.length - 1], level);
          disagree |= other != null && Math.abs(other - level) >= 1;
        }
      }
    }
    return disagree
        || (levels.size() > 1
            && levels.stream()
                .allMatch(level -> Math.abs(level) < 10 && level == Math.rint(level)));
  }
}
