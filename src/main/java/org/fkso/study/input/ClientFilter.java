package org.fkso.study.input;

import static org.fkso.FksoException.badInput;

import java.util.BitSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Spellings;
import org.fkso.text.Words;
import org.geotools.api.filter.Filter;
import org.geotools.filter.FilterAttributeExtractor;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.jspecify.annotations.Nullable;

/** Picks the clients that a standard is about, by {@code field=value} or by a condition in CQL. */
final class ClientFilter {
  private static final Pattern EQUALITY = Pattern.compile("(?s)([^=<>!'\"()]+)=(.*)");

  /** What shows that the text after the equals sign is more than a value. */
  private static final Pattern CQL = Pattern.compile("(?i)['\"=<>(]|\\s(and|or)\\s");

  /** Quoted text, or else the bare word id, which CQL keeps for a feature's internal id. */
  private static final Pattern QUOTED_OR_ID = Pattern.compile("(?iU)'[^']*'|\"[^\"]*\"|\\b(id)\\b");

  private ClientFilter() {}

  /**
   * The positions of the clients that match; all of them for an empty condition.
   *
   * @param where the cell that holds the condition, for messages
   */
  static BitSet matching(
      Source clients, String condition, String where, Consumer<String> warnings) {
    if (condition.isEmpty()) {
      return select(clients, client -> true);
    }
    Matcher equality = EQUALITY.matcher(condition);
    if (equality.matches()) {
      String name = equality.group(1).strip();
      String value = Spellings.composed(equality.group(2).strip());
      boolean plain =
          !CQL.matcher(value).find() && !CQL.matcher(name).find() && !name.matches("(?is)not\\s.*");
      int field = plain ? clients.field(where, name) : clients.find(name);
      BitSet equal =
          select(clients, client -> field >= 0 && isEqual(clients.value(client, field), value));
      // A value such as "bed and breakfast" is a value if some client has it.
      if (plain || !equal.isEmpty()) {
        checkSpelling(clients, field, value, equal, where, warnings);
        return equal;
      }
    }
    return byCql(clients, condition, where);
  }

  /** "Care home" among rows of "care home" must not drop out of a standard unnoticed. */
  private static void checkSpelling(
      Source clients,
      int field,
      String value,
      BitSet equal,
      String where,
      Consumer<String> warnings) {
    String wanted = Spellings.unaccented(value);
    BitSet near =
        select(
            clients,
            client ->
                !equal.get(client)
                    && clients.value(client, field) instanceof String cell
                    && Spellings.unaccented(cell).equals(wanted));
    if (near.isEmpty()) {
      return;
    }
    int first = near.nextSetBit(0);
    String other = Words.quote(Cells.text(clients.value(first, field)));
    if (equal.isEmpty()) {
      throw badInput(
          "%s: no client has %s, but %s has %s. Spell it as the layer does."
              .formatted(where, Words.quote(value), clients.where(first), other));
    }
    warnings.accept(
        "%s: %s leaves out %s with another spelling, such as %s in %s."
            .formatted(
                where,
                Words.quote(value),
                Words.count(near.cardinality(), "client"),
                other,
                clients.where(first)));
  }

  private static boolean isEqual(@Nullable Object cell, String value) {
    if (cell instanceof Boolean) {
      return Cells.flag(value).equals(Optional.of(cell));
    }
    return Spellings.composed(Cells.text(cell)).equals(value)
        || (cell instanceof Double && Cells.number(cell) == Cells.number(value))
        || (cell instanceof Number && Cells.text(cell).equals(value.replaceFirst("\\.0+$", "")));
  }

  private static BitSet byCql(Source clients, String condition, String where) {
    Filter filter;
    try {
      filter = ECQL.toFilter(withIdAsField(condition));
    } catch (CQLException | RuntimeException | StackOverflowError e) {
      throw badInput(
          "%s: %s is neither field=value nor CQL, such as kind = 'home' AND beds > 20."
              .formatted(where, Words.quote(condition)));
    }
    FilterAttributeExtractor names = new FilterAttributeExtractor();
    filter.accept(names, null);
    for (String name : new TreeSet<>(names.getAttributeNameSet())) {
      // CQL would take a missing field for an empty one, and match nobody.
      if (clients.type().getDescriptor(name) == null) {
        throw badInput(
            "%s: there is no field %s in %s. In CQL, text stands in single quotes and letter case counts. Its fields are: %s."
                .formatted(
                    where,
                    Words.quote(name),
                    clients.name(),
                    Words.list(clients.fieldNames(), 60)));
      }
    }
    try {
      return select(clients, client -> filter.evaluate(clients.feature(client)));
    } catch (RuntimeException e) {
      throw badInput(
          "%s: %s cannot be worked out: %s. Check the types of its fields."
              .formatted(where, Words.quote(condition), e.getMessage()));
    }
  }

  private static String withIdAsField(String condition) {
    return QUOTED_OR_ID
        .matcher(condition)
        .replaceAll(found -> found.group(1) == null ? "$0" : "\"$0\"");
  }

  private static BitSet select(Source clients, IntPredicate test) {
    BitSet chosen = new BitSet();
    IntStream.range(0, clients.size()).filter(test).forEach(chosen::set);
    return chosen;
  }
}
