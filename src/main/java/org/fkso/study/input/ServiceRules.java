package org.fkso.study.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.model.Amounts;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.option.OptionRules;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Source;
import org.fkso.text.Quantity;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What the planner asks for the clients: the radius, the weight to serve, and further standards.
 */
public final class ServiceRules {
  /** The clients' needs with the radius of the question, which may be free. */
  public final Rows main;

  /** Whether each client has a radius of its own. */
  public final boolean radiusByClient;

  /** The targets on the main rows. */
  public final List<NamedTarget> targets;

  public final List<NamedTarget> standards;

  ServiceRules(
      Command asked,
      Source clients,
      int[] needs,
      Amounts weights,
      String unit,
      @Nullable Source table,
      OptionValues options,
      Consumer<String> warnings) {
    String radius = options.text(Option.RADIUS);
    radiusByClient = !radius.isEmpty() && Quantity.parse(radius).isEmpty();
    if (!radius.isEmpty()) {
      main = Rows.within(needs, Columns.radii(clients, "--radius", radius, unit, row -> true));
    } else {
      main =
          asked == Command.MEDIAN
              ? Rows.within(needs, Double.MAX_VALUE)
              : Rows.withFreeRadius(needs);
    }
    if (!radiusByClient && options.typed(Option.RADIUS).contains(",")) {
      warnings.accept(
          "--radius %s is read as %s. For several radii, use --standards."
              .formatted(options.typed(Option.RADIUS), radius));
    }

    TargetSplitter splitter = new TargetSplitter(clients, weights, warnings);
    List<NamedTarget> own = new ArrayList<>();
    boolean hasRadius = main.hasFreeRadius() || !radius.isEmpty();
    if (hasRadius && OptionRules.inPlaceOfTarget(options, asked).isEmpty()) {
      Option option = options.isSet(Option.OUTLIERS) ? Option.OUTLIERS : Option.SERVE;
      var share = new ServedShare(option.dashed(), options.text(option), option == Option.OUTLIERS);
      int group = options.isSet(Option.GROUP) ? clients.field(Option.GROUP, options) : -1;
      own.addAll(splitter.split(NamedTarget.SERVE, 0, main, client -> true, group, share));
    }
    int[] must = Columns.marked(clients, Option.MUST, options);
    if (must.length > 0) {
      own.add(new NamedTarget(NamedTarget.MUST, null, 0, Target.everyone(main, must, weights)));
    } else if (options.isSet(Option.MUST)) {
      warnings.accept(
          "--must: the field %s marks no client of %s."
              .formatted(Words.quote(options.text(Option.MUST)), clients.name()));
    }
    targets = List.copyOf(own);
    standards =
        table == null
            ? List.of()
            : new StandardsTable(table, clients, unit, splitter, warnings).read();
  }

  public List<NamedTarget> all() {
    return Stream.concat(targets.stream(), standards.stream()).toList();
  }

  /** The smallest common radius at which these reaches meet the targets on the main rows. */
  public double smallestRadius(double[] reach) {
    return targets.stream().mapToDouble(named -> named.target().radius(reach)).max().orElse(0);
  }
}
