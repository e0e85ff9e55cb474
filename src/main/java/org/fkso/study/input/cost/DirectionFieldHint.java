package org.fkso.study.input.cost;

import static org.fkso.study.input.cost.RoadFieldHints.plain;
import static org.fkso.study.input.cost.RoadFieldHints.typed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fkso.study.input.cost.OnewayCodes.Traffic;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;

/** Finds a field of the roads that seems to say which way traffic runs, and what to type for it. */
final class DirectionFieldHint {
  private static final Pattern ONEWAY_NAME =
      Pattern.compile(".*(oneway|1way).*|dirtravel|einbahn.*");

  /** These may also name a compass direction, an address, or something else altogether. */
  private static final Pattern DIRECTION_NAME =
      Pattern.compile(
          ".*dir(ect.*)?|dir(ecc|ez|[eo]f|cod|flag|tra).*|.*flow|sens|sensc.*|sentido.*|.*richt(n|[iu]n)g");

  /** Codes that give a field away, whatever its name. */
  private static final Set<String> TELLING =
      Set.of("ft", "tf", "indirection", "inoppositedirection");

  private static final Pattern SHORT_CODE = Pattern.compile("-?\\d|[a-z]{1,2}|[+-]");
  private static final Pattern COMPASS = Pattern.compile("[ns][ewo]?|[ew]|[nsew]b");
  private static final int MOST_CODES = 8;

  /** Words that road registers use. They only make up a suggestion, which the planner confirms. */
  private static final Map<String, Pattern> WORDS =
      Map.of(
          "with", Pattern.compile("forwards?|fwd|positive|samedirection|sensdirect|oneway|fromto"),
          "against",
              Pattern.compile(
                  "backwards?|bwd|negative|opposite(direction)?|sensinverse|reversed|tofrom"),
          "both", Pattern.compile("bothways|twoway|2way|doublesens|bidirectional"));

  private static final OnewayCodes WELL_KNOWN = new OnewayCodes();

  private DirectionFieldHint() {}

  static Optional<String> of(Source source) {
    return source.fieldNames().stream().flatMap(name -> of(source, name).stream()).findFirst();
  }

  private static Optional<String> of(Source source, String name) {
    Map<String, String> cells = codes(source, source.type().indexOf(name));
    Set<String> codes = cells.keySet();
    List<String> unknown =
        codes.stream().filter(code -> WELL_KNOWN.meaning(code).isEmpty()).toList();
    boolean restricts =
        codes.stream()
            .filter(code -> !guess(code).equals(Optional.of("both")))
            .map(code -> WELL_KNOWN.meaning(code).orElse(Traffic.CLOSED))
            .anyMatch(traffic -> !traffic.runs(true) || !traffic.runs(false));
    boolean compass =
        !unknown.isEmpty()
            && unknown.stream().allMatch(COMPASS.asMatchPredicate())
            && codes.stream()
                .noneMatch(
                    code ->
                        WELL_KNOWN
                                .meaning(code)
                                .filter(
                                    traffic ->
                                        traffic == Traffic.WITH || traffic == Traffic.AGAINST)
                                .isPresent()
                            || code.equals("b"));
    boolean coded =
        codes.size() <= MOST_CODES
            && !compass
            && (unknown.stream().allMatch(SHORT_CODE.asMatchPredicate())
                || unknown.stream().anyMatch(code -> guess(code).isPresent()));
    boolean likely =
        ONEWAY_NAME.matcher(plain(name)).matches()
            || (coded && DIRECTION_NAME.matcher(plain(name)).matches())
            || (coded && codes.size() > 1 && codes.stream().anyMatch(TELLING::contains));
    if (!likely || !restricts) {
      return Optional.empty();
    }
    return Optional.of(
        "Every road counts as two-way, but %s has a field %s. To obey it, add --oneway %s%s."
            .formatted(source.name(), Words.quote(name), typed(name), explain(unknown, cells)));
  }

  /** The field's first few codes, each with its text in the file. */
  private static Map<String, String> codes(Source source, int field) {
    Map<String, String> cells = new LinkedHashMap<>();
    Set<Object> seen = new HashSet<>();
    for (int row = 0; row < source.size() && cells.size() <= MOST_CODES; row++) {
      Object cell = source.value(row, field);
      if (cell != null && seen.add(cell) && !Cells.isEmpty(cell)) {
        cells.putIfAbsent(OnewayCodes.plain(cell), Cells.text(cell));
      }
    }
    return cells;
  }

  private static Optional<String> guess(String code) {
    return WORDS.entrySet().stream()
        .filter(words -> words.getValue().matcher(code).matches())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static String explain(List<String> unknown, Map<String, String> cells) {
    if (unknown.isEmpty()) {
      return "";
    }
    if (cells.containsKey("b") && Set.of("f", "t").containsAll(unknown)) {
      return " --oneway-codes " + OnewayCodes.GEOFABRIK;
    }
    List<String> pairs = new ArrayList<>();
    List<String> quoted = new ArrayList<>();
    for (String code : unknown) {
      String text = cells.getOrDefault(code, code);
      guess(code).ifPresent(meaning -> pairs.add(text + "=" + meaning));
      quoted.add(Words.quote(text));
    }
    return pairs.size() == unknown.size()
        ? " --oneway-codes " + typed(String.join(",", pairs))
        : ", and give the meaning of %s with --oneway-codes".formatted(Words.and(quoted));
  }
}
