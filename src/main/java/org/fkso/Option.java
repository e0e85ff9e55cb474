package org.fkso;

import static org.fkso.Command.COVER;
import static org.fkso.Command.EVALUATE;
import static org.fkso.Command.SOLVE;
import static org.fkso.Command.SWEEP;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The options of a run. Each has the name and the values that it has on the command line. */
public enum Option {
  /** How many sites may be open. */
  K(
      Syntax.COUNTS,
      "",
      "Open at most N sites, existing ones included. For a sweep, give a range (5..30) or a list (10,20,40).",
      SOLVE,
      COVER,
      SWEEP),
  /** The field that marks the sites to evaluate. */
  OPEN(Syntax.FIELD, "", "Field of the sites that marks the open ones: 1, true or yes.", EVALUATE),
  /** The standard to meet, in the unit of the costs. */
  RADIUS(
      Syntax.FROM_ZERO,
      "",
      "The standard to meet: metres, minutes with --speed, or the unit of your own costs.",
      EVALUATE,
      COVER),
  /** How many open sites each client needs. */
  NEED(
      Syntax.NEED_OR_FIELD,
      "1",
      "How many open sites a client must have within the radius: a number, or a field."),
  /** The need where its field is empty. */
  DEFAULT_NEED(Syntax.NEED, "", "The need of a client whose --need field is empty."),
  /** The field with each client's weight. */
  WEIGHT(Syntax.FIELD, "", "Field of the clients with people or demand. Without it, each is 1."),
  /** The weight where its field is empty. */
  DEFAULT_WEIGHT(Syntax.FROM_ZERO, "", "The weight of a client whose --weight field is empty."),
  /** The least weight to serve. */
  SERVE(Syntax.TARGET, "100%", "The least weight to serve: a share such as 95%, or a weight."),
  /** The most weight to leave out. */
  OUTLIERS(Syntax.ALLOWANCE, "", "The most weight to leave out, in place of --serve."),
  /** The field that marks sites that stay open. */
  EXISTING(Syntax.FIELD, "", "Field of the sites that marks those open already: 1, true or yes."),
  /** The field with the clients' ids. */
  CLIENT_ID(Syntax.FIELD, "", "Field with the clients' ids. Without it: id, or the row number."),
  /** The field with the sites' ids. */
  SITE_ID(Syntax.FIELD, "", "Field with the sites' ids. Without it: id, or the row number."),
  /** Sets or overrides the clients' coordinate system. */
  CLIENTS_CRS(Syntax.CRS, "", "Sets or overrides the clients' coordinate system: EPSG:25832."),
  /** Sets or overrides the sites' coordinate system. */
  SITES_CRS(Syntax.CRS, "", "Sets or overrides the sites' coordinate system."),
  /** Sets or overrides the roads' coordinate system. */
  ROADS_CRS(Syntax.CRS, "", "Sets or overrides the roads' coordinate system."),
  /** Accepts layers that lie far apart. */
  ALLOW_FAR(Syntax.FLAG, "false", "Go on although the layers lie far apart."),
  /** How straight distances are measured. */
  METRIC(
      Syntax.METRIC,
      "geodesic",
      "Straight distance: metres on the WGS 84 ellipsoid, or in the clients' own coordinates."),
  /** The field that marks one-way roads. */
  ONEWAY(
      Syntax.FIELD,
      "",
      "Field of the roads: yes, true, 1 or FT run with the line; -1, reverse or TF against it."),
  /** Which way the trip goes. */
  DIRECTION(Syntax.DIRECTION, "from-site", "Which way the trip goes on one-way roads."),
  /** Turns road distances into minutes. */
  SPEED(
      Syntax.SPEED_OR_FIELD,
      "",
      "Count minutes, at this many km/h or by a field of the roads (maxspeed for an .osm.pbf)."),
  /** The speed where its field is empty, and off the road. */
  DEFAULT_SPEED(Syntax.ABOVE_ZERO, "40", "km/h where --speed is empty, and on the way to a road."),
  /** Closes small gaps between roads. */
  JOIN_TOLERANCE(Syntax.FROM_ZERO, "0", "Join roads across gaps of up to N metres."),
  /** Joins roads where they cross. */
  JOIN_CROSSINGS(Syntax.FLAG, "false", "Join roads wherever they cross, so none is a bridge."),
  /** The solver to use. */
  METHOD(
      Syntax.METHOD,
      "auto",
      "The best plan and bound that FkSO can find, or the round-or-cut algorithm alone.",
      SOLVE,
      SWEEP),
  /** The proven gap at which to stop. */
  GAP(
      Syntax.PERCENT,
      "",
      "Stop once the plan is proven this close to the best.",
      SOLVE,
      COVER,
      SWEEP),
  /** The seconds after which to stop. */
  TIME_LIMIT(
      Syntax.ABOVE_ZERO,
      "",
      "Keep improving until N seconds after the start, then write the best plan.",
      SOLVE,
      COVER,
      SWEEP),
  /** The seed of the search. */
  SEED(Syntax.SEED, "1", "Seed of the search.", SOLVE, COVER, SWEEP),
  /** How many threads work. */
  THREADS(Syntax.THREADS, "", "How many threads work. Without it, one per core.");

  private final Syntax syntax;
  private final String defaultValue;
  private final String help;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of cannot be changed.
  private final Set<Command> commands;

  Option(Syntax syntax, String defaultValue, String help, Command... only) {
    this.syntax = syntax;
    this.defaultValue = defaultValue;
    this.help = help;
    this.commands = Set.of(only.length == 0 ? Command.values() : only);
  }

  /** The option called {@code time-limit}, {@code --time-limit} or {@code TIME_LIMIT}. */
  public static Optional<Option> named(String name) {
    String wanted = name.strip().replaceFirst("^--", "").replace('_', '-');
    return Arrays.stream(values()).filter(o -> o.cliName().equalsIgnoreCase(wanted)).findFirst();
  }

  /** The name on the command line, without the leading dashes: {@code time-limit}. */
  public String cliName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the option does, in a sentence or two. */
  public String help() {
    return help;
  }

  /** The form of the value in a help text, such as {@code N|FIELD}; empty for a flag. */
  public String valueLabel() {
    return syntax.label;
  }

  /** The value that holds when none is set, if there is one. */
  public Optional<String> defaultValue() {
    return defaultValue.isEmpty() ? Optional.empty() : Optional.of(defaultValue);
  }

  /** Whether the value is true or false. */
  public boolean isFlag() {
    return syntax == Syntax.FLAG;
  }

  /** Whether the command takes this option. */
  public boolean appliesTo(Command command) {
    return commands.contains(command);
  }

  Syntax syntax() {
    return syntax;
  }

  /** The option as a message names it. */
  String dashed() {
    return "--" + cliName();
  }
}
