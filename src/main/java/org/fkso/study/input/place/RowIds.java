package org.fkso.study.input.place;

import static org.fkso.FksoException.badInput;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.option.OptionValues;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/** The ids by which plans and matrices name the rows of a layer. */
public final class RowIds {
  private RowIds() {}

  /**
   * The ids of the rows.
   *
   * @param matrix whether a matrix refers to them, so that row numbers are no substitute
   */
  public static List<String> of(
      Source source,
      Option option,
      OptionValues options,
      boolean matrix,
      Consumer<String> warnings) {
    Optional<List<String>> settled = source.settledIds();
    if (settled.isPresent()) {
      return settled.get();
    }
    boolean chosen = options.isSet(option);
    int field = chosen ? source.field(option, options) : source.find("id");
    if (field >= 0) {
      List<String> ids =
          IntStream.range(0, source.size())
              .mapToObj(row -> Cells.text(source.value(row, field)))
              .toList();
      String fault = firstFault(source, field, ids);
      if (fault == null) {
        return ids;
      }
      if (chosen || matrix) {
        throw badInput(
            "%s. Each row needs an id of its own: correct it, or choose another field with %s."
                .formatted(fault, option.dashed()));
      }
      warnings.accept(
          "%s, so row numbers serve as ids. To use another field, name it with %s."
              .formatted(fault, option.dashed()));
    }
    return IntStream.range(0, source.size()).mapToObj(i -> String.valueOf(source.row(i))).toList();
  }

  private static @Nullable String firstFault(Source source, int field, List<String> ids) {
    Map<String, Integer> seen = new HashMap<>(2 * ids.size());
    for (int row = 0; row < ids.size(); row++) {
      String id = ids.get(row);
      if (id.isEmpty()) {
        return source.where(row, field) + ": the id is empty";
      }
      Integer earlier = seen.putIfAbsent(id, row);
      if (earlier != null) {
        return "%s: the id %s is a duplicate of row %s"
            .formatted(source.where(row, field), Words.quote(id), source.row(earlier));
      }
    }
    return null;
  }
}
