package org.fkso.study.result;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Every {@code fk_} field that FkSO writes. Names have at most ten characters, to fit a shapefile.
 * {@code docs/output.md} tells what each holds.
 */
public enum Field {
  ID(String.class, "Id"),
  SERVED(Integer.class, "Served"),
  STATUS(String.class, "Status"),
  NEED(Integer.class, "Sites needed"),
  WEIGHT(Double.class, "Weight"),
  REACH(Double.class, "Reach"),
  /** Numbered by rank. */
  SITE(String.class, "Site"),
  NEXT(String.class, "Next site"),
  NEXT_D(Double.class, "Cost to the next site"),
  TO_ROAD(Double.class, "Metres to the road"),
  OPEN(Integer.class, "Open"),
  EXISTS(Integer.class, "Exists today"),
  CLIENTS(Integer.class, "Clients"),
  LOST(Integer.class, "Clients lost in an outage"),
  LOST_W(Double.class, "Weight lost in an outage"),
  BACKUP(Integer.class, "Clients with a backup"),
  WORST(Double.class, "Largest cost in an outage"),
  K(Integer.class, "Sites allowed"),
  COUNT(Integer.class, "Open sites within the radius"),
  LACKS(String.class, "Lacks"),
  FIRST(Double.class, "Cost to the first site"),
  RADIUS(Double.class, "Radius"),
  /** Numbered by the standard's row. */
  STD(Integer.class, "Meets standard"),
  BEFORE(Double.class, "Reach before"),
  CHANGE(Double.class, "Change in reach"),
  PASSED(Integer.class, "Sent past a nearer site"),
  CHOICE(String.class, "Choice"),
  PRICE(Double.class, "Price"),
  LOAD(Double.class, "Load"),
  FULL(Double.class, "Share of the capacity"),
  BUDGET(Double.class, "Budget"),
  SPEED(Double.class, "Speed in km/h"),
  ONEWAY(String.class, "Direction"),
  PIECE(Integer.class, "Piece of the network"),
  SPEED_B(Double.class, "Speed against the line"),
  USABLE(Integer.class, "Points may join it"),
  ROW(Integer.class, "Row of the roads");

  private static final Map<String, Field> BY_COLUMN =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Field::column, field -> field));

  public final Class<?> binding;

  /** What a GIS shows in place of the name. */
  public final String alias;

  Field(Class<?> binding, String alias) {
    this.binding = binding;
    this.alias = alias;
  }

  /** The name in a layer, such as {@code fk_reach}. */
  public String column() {
    return "fk_" + name().toLowerCase(Locale.ROOT);
  }

  /** The name of a numbered field, such as {@code fk_site2}. */
  public String column(int number) {
    return column() + number;
  }

  /** The field of this name in a layer, in any letter case. */
  public static Optional<Field> of(String column) {
    String lower = column.toLowerCase(Locale.ROOT);
    String stem = lower.replaceFirst("\\d+$", "");
    return Optional.ofNullable(BY_COLUMN.get(stem))
        .filter(field -> (field == SITE || field == STD) != stem.equals(lower));
  }

  /** The alias of this name in a layer, with its number; empty for a field of the user's. */
  public static Optional<String> aliasOf(String column) {
    return of(column)
        .map(field -> (field.alias + " " + column.substring(field.column().length())).strip());
  }
}
