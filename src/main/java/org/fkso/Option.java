package org.fkso;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.fkso.option.Spec;
import org.fkso.option.Syntax;
import org.fkso.option.Topic;

/**
 * The options of a run. Each has the name and the values that it has on the command line, and
 * {@link #help} tells what it does.
 */
public enum Option {
  // A new option goes at the end: the fingerprints of stored plans depend on this order.
  K(
      Spec.of(
              Topic.QUESTION,
              Syntax.COUNTS,
              "Sites to open (k)",
              "Open at most N sites, existing ones included. A sweep takes 5..30 or 10,20,40.")
          .choosing()
          .common()),
  OPEN(
      Spec.of(
              Topic.QUESTION,
              Syntax.FIELD,
              "Open sites",
              "Field of the sites that marks the open ones. Without it: the existing ones, or all.")
          .fieldOf("sites")
          .only(Command.EVALUATE)
          .common()),
  RADIUS(
      Spec.of(
              Topic.QUESTION,
              Syntax.RADIUS,
              "Radius",
              "The standard to meet: in the costs' unit, with its own (2.5mi, 8min), or a field.")
          .fieldOf("clients")
          .only(Command.EVALUATE, Command.COVER, Command.MEDIAN, Command.SWEEP)
          .common()),
  NEED(
      Spec.of(
              Topic.QUESTION,
              Syntax.NEED_OR_FIELD,
              "Sites each client needs",
              "How many open sites a client must have within the radius: a number, or a field.")
          .fieldOf("clients")
          .byDefault("1")
          .common()),
  DEFAULT_NEED(
      Spec.of(
          Topic.FIELDS,
          Syntax.NEED,
          "Need where empty",
          "The need of a client whose need field is empty, which is otherwise an error.")),
  WEIGHT(
      Spec.of(
              Topic.QUESTION,
              Syntax.FIELD,
              "Weight",
              "Field of the clients with people or demand. Without it, each is 1.")
          .fieldOf("clients")
          .common()),
  DEFAULT_WEIGHT(
      Spec.of(
          Topic.FIELDS,
          Syntax.FROM_ZERO,
          "Weight where empty",
          "The weight of a client whose weight field is empty, which is otherwise an error.")),
  SERVE(
      Spec.of(
              Topic.QUESTION,
              Syntax.TARGET,
              "Weight to serve",
              "The least weight to serve: a share such as 95%, or a weight.")
          .byDefault("100%")
          .common()),
  OUTLIERS(
      Spec.of(
          Topic.QUESTION,
          Syntax.ALLOWANCE,
          "Weight to leave out",
          "The most weight to leave out, in place of the weight to serve.")),
  EXISTING(
      Spec.of(
              Topic.QUESTION,
              Syntax.FIELD,
              "Existing sites",
              "Field of the sites that marks those open already: 1, true or yes.")
          .fieldOf("sites")
          .common()),
  CLIENT_ID(
      Spec.of(
              Topic.FIELDS,
              Syntax.FIELD,
              "Client id",
              "Field with the clients' ids. Without it: id, or the row number.")
          .fieldOf("clients")),
  SITE_ID(
      Spec.of(
              Topic.FIELDS,
              Syntax.FIELD,
              "Site id",
              "Field with the sites' ids. Without it: id, or the row number.")
          .fieldOf("sites")),
  CLIENTS_CRS(
      Spec.of(
          Topic.FIELDS,
          Syntax.CRS,
          "Coordinate system of the clients",
          "Sets or overrides the clients' coordinate system: EPSG:25832.")),
  SITES_CRS(
      Spec.of(
          Topic.FIELDS,
          Syntax.CRS,
          "Coordinate system of the sites",
          "Sets or overrides the sites' coordinate system.")),
  ROADS_CRS(
      Spec.of(
          Topic.ROADS,
          Syntax.CRS,
          "Coordinate system of the roads",
          "Sets or overrides the roads' coordinate system.")),
  ALLOW_FAR(
      Spec.of(
          Topic.FIELDS,
          Syntax.FLAG,
          "Allow layers that lie far apart",
          "Go on although the layers lie far apart, as a wrong coordinate system makes them.")),
  METRIC(
      Spec.of(
              Topic.COSTS,
              Syntax.METRIC,
              "Straight distance",
              "Straight distance: metres on the WGS 84 ellipsoid, or in the clients' own coordinates.")
          .byDefault("geodesic")),
  ONEWAY(
      Spec.of(
              Topic.ROADS,
              Syntax.FIELD,
              "One-way field",
              "Field of the roads: yes, true, 1 or FT run with the line; -1, reverse or TF against it.")
          .fieldOf("roads")),
  DIRECTION(
      Spec.of(
              Topic.ROADS,
              Syntax.DIRECTION,
              "Direction of travel",
              "Which way the trip goes on one-way roads.")
          .byDefault("from-site")),
  SPEED(
      Spec.of(
              Topic.ROADS,
              Syntax.SPEED_OR_FIELD,
              "Speed",
              "Count minutes: at N km/h, by a field, or with auto by OpenStreetMap's limits and classes.")
          .fieldOf("roads")
          .common()),
  DEFAULT_SPEED(
      Spec.of(
              Topic.ROADS,
              Syntax.SPEED,
              "Speed where empty",
              "The speed where its field is empty. When given, also that on the way to a road.")
          .byDefault("40")),
  JOIN_TOLERANCE(
      Spec.of(
              Topic.ROADS,
              Syntax.METRES,
              "Join gaps up to",
              "Join roads across gaps of up to N metres.")
          .byDefault("0")),
  JOIN_CROSSINGS(
      Spec.of(
          Topic.ROADS,
          Syntax.FLAG,
          "Join roads where they cross",
          "Join roads wherever they cross, so none is a bridge.")),
  METHOD(
      Spec.of(
              Topic.EFFORT,
              Syntax.METHOD,
              "Method",
              "The best plan and bound that FkSO can find, or the round-or-cut algorithm alone.")
          .byDefault("auto")
          .only(Command.SOLVE, Command.SWEEP)),
  GAP(
      Spec.of(
          Topic.EFFORT,
          Syntax.PERCENT,
          "Good enough gap",
          "Stop once the plan is proven this close to the best, such as 1%.")),
  TIME_LIMIT(
      Spec.of(
          Topic.EFFORT,
          Syntax.SECONDS,
          "Time limit",
          "Keep improving until N seconds after the start. Without it, the result is repeatable.")),
  SEED(Spec.of(Topic.EFFORT, Syntax.SEED, "Seed", "Seed of the search.").byDefault("1")),
  THREADS(
      Spec.of(
          Topic.EFFORT,
          Syntax.THREADS,
          "Threads",
          "How many threads work. Without it, one per core.")),
  ADD(
      Spec.of(
              Topic.QUESTION,
              Syntax.ADDITIONS,
              "Sites to add",
              "Open at most N more sites than exist, in place of k.")
          .choosing()),
  COMMAND(
      Spec.of(
              Topic.QUESTION,
              Syntax.COMMAND,
              "Question",
              "The question that a sweep or a batch asks. Only a batch can evaluate.")
          .byDefault("solve")
          .only(Command.SWEEP)
          .common()),
  GROUP(
      Spec.of(
              Topic.RULES,
              Syntax.FIELD,
              "Serve within each",
              "The weight to serve holds within each value of this field, such as each district.")
          .fieldOf("clients")),
  MUST(
      Spec.of(
              Topic.RULES,
              Syntax.FIELD,
              "Clients that must be served",
              "Field of the clients that marks those who are never outliers: 1, true or yes.")
          .fieldOf("clients")),
  PRICE(
      Spec.of(
              Topic.RULES,
              Syntax.AMOUNT_OR_FIELD,
              "Price of a site",
              "What opening a site costs. Existing sites cost nothing.")
          .fieldOf("sites")),
  BUDGET(
      Spec.of(
              Topic.RULES,
              Syntax.AMOUNTS,
              "Budget",
              "The most to spend, beside k or in its place. A sweep takes 100,200,400.")
          .choosing()),
  CLOSE(
      Spec.of(
              Topic.RULES,
              Syntax.WHOLE,
              "Existing sites that may close",
              "Up to N existing sites may close. With k unchanged, that moves them.")
          .byDefault("0")
          .choosing()),
  CAPACITY(
      Spec.of(
              Topic.RULES,
              Syntax.AMOUNT_OR_FIELD,
              "Capacity of a site",
              "The most load that a site takes. An empty cell is no limit.")
          .fieldOf("sites")),
  LOAD(
      Spec.of(
              Topic.RULES,
              Syntax.AMOUNT_OR_FIELD,
              "Load of a client",
              "What a client puts on each site that it counts on. Without it: its weight.")
          .fieldOf("clients")),
  SITE_GRID(
      Spec.of(
              Topic.LAYERS,
              Syntax.SPACING,
              "Spacing of a grid of sites",
              "In place of a layer of sites: candidates this far apart (500, 2km) over the clients' area.")
          .choosing()),
  SKIP_EMPTY(
      Spec.of(
          Topic.FIELDS,
          Syntax.FLAG,
          "Skip rows with no shape",
          "Leave out the clients and sites that have no shape.")),
  MATRIX_COLUMNS(
      Spec.of(
          Topic.COSTS,
          Syntax.MATRIX_COLUMNS,
          "Columns of the matrix",
          "The matrix's columns of client id, site id and cost, where they are not found.")),
  NO_ROUTE(
      Spec.of(
          Topic.COSTS,
          Syntax.NUMBER,
          "Value for no route",
          "The cost by which the matrix says that there is no route.")),
  SITE_DELAY(
      Spec.of(
              Topic.COSTS,
              Syntax.COST_OR_FIELD,
              "Turnout time",
              "Added to every trip from a site: in the costs' unit, with its own (90s), or a field.")
          .fieldOf("sites")),
  MODE(
      Spec.of(
              Topic.ROADS,
              Syntax.MODE,
              "Who travels",
              "Who travels, on roads with OpenStreetMap's classes. For an .osm.pbf it is car.")
          .common()),
  SPEED_UNIT(
      Spec.of(
          Topic.ROADS,
          Syntax.SPEED_UNIT,
          "Unit of speeds",
          "The unit of speeds that are bare numbers. Without it: kmh, or mph by the field's name.")),
  ROAD_TIME(
      Spec.of(
              Topic.ROADS,
              Syntax.FIELD,
              "Minutes along a road",
              "Field of the roads with the minutes along each line, in place of a speed.")
          .fieldOf("roads")),
  ROAD_TIME_BACK(
      Spec.of(
              Topic.ROADS,
              Syntax.FIELD,
              "Minutes against a road",
              "Field of the roads with the minutes against each line.")
          .fieldOf("roads")),
  ONEWAY_CODES(
      Spec.of(
          Topic.ROADS,
          Syntax.CODES,
          "One-way codes",
          "Other codes of the one-way field: 2=both,3=with,4=against,5=closed.")),
  LEVELS(
      Spec.of(
          Topic.ROADS,
          Syntax.LEVELS,
          "Fields with levels",
          "Two fields of the roads. Line ends join only at equal levels.")),
  JOIN_NEAREST(
      Spec.of(
          Topic.ROADS,
          Syntax.FLAG,
          "Join points to the nearest road",
          "Join each point to the nearest road, even if that is cut off.")),
  SHOW_ROADS(
      Spec.of(
          Topic.ROADS,
          Syntax.FLAG,
          "Write the roads as understood",
          "Also write the network as FkSO understood it, and each point's way to it.")),
  BEFORE(
      Spec.of(
              Topic.STUDY,
              Syntax.FIELD,
              "Network to compare with",
              "Field of the sites that marks the network to compare with. Without it: the existing one.")
          .fieldOf("sites")),
  REPORT_BY(
      Spec.of(
              Topic.STUDY,
              Syntax.FIELD,
              "Report by",
              "Give the figures for each value of this field of the clients.")
          .fieldOf("clients")),
  DISTRICTS(
      Spec.of(
          Topic.STUDY,
          Syntax.FLAG,
          "Write districts",
          "Also write the area that each open site reaches first.")),
  BANDS(
      Spec.of(
          Topic.STUDY,
          Syntax.COSTS,
          "Bands",
          "Also write the areas within each of these costs of an open site: 4,6,8.")),
  TITLE(Spec.of(Topic.STUDY, Syntax.TEXT, "Title", "The title of reports and maps.")),
  NOUNS(
      Spec.of(
          Topic.STUDY,
          Syntax.NOUNS,
          "Words for clients and sites",
          "Your own words for clients and sites, in the plural: homes,stations.")),
  PAPER(Spec.of(Topic.STUDY, Syntax.PAPER, "Paper", "The paper of a PDF report.").byDefault("a4"));

  @SuppressWarnings("ImmutableEnumChecker") // Its set of commands cannot be changed.
  private final Spec spec;

  Option(Spec spec) {
    this.spec = spec;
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

  /** The option as it is typed, and as a message names it: {@code --time-limit}. */
  public String dashed() {
    return "--" + cliName();
  }

  /** What the option does, in a sentence or two. */
  public String help() {
    return spec.help();
  }

  /** The form of the value in a help text, such as {@code N|FIELD}; empty for a flag. */
  public String valueLabel() {
    return spec.syntax().label;
  }

  /** The value that holds when none is set, if there is one. */
  public Optional<String> defaultValue() {
    return Optional.of(spec.defaultValue()).filter(value -> !value.isEmpty());
  }

  /** Whether the value is true or false. */
  public boolean isFlag() {
    return spec.isFlag();
  }

  /** Whether the command takes this option. */
  public boolean appliesTo(Command command) {
    return spec.commands().contains(command);
  }

  /** The whole declaration. It is for FkSO's own packages, and no part of the API. */
  public Spec spec() {
    return spec;
  }
}
