package org.fkso.study.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.distance.Points;
import org.fkso.model.Amounts;
import org.fkso.model.Costs;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Target;
import org.fkso.model.Workers;
import org.fkso.option.OptionRules;
import org.fkso.option.OptionValues;
import org.fkso.study.input.cost.CostSource;
import org.fkso.study.input.cost.SiteGrid;
import org.fkso.study.input.place.InputLayers;
import org.fkso.study.input.place.Places;
import org.fkso.study.input.place.RowIds;
import org.fkso.study.input.place.Source;
import org.jspecify.annotations.Nullable;

/** The inputs of a run, checked: its places, its costs and its rules. */
public final class Study {
  public final OptionValues options;
  public final StudyInputs inputs;
  public final Places clients;
  public final Places sites;
  public final CostSource costSource;
  public final Costs costs;
  public final String unit;
  public final boolean planar;
  public final int[] needs;
  public final Amounts weights;
  public final SiteRules siteRules;
  public final ServiceRules serviceRules;

  /** The sites in the clients' coordinates, where links end; null when they cannot be drawn. */
  public final @Nullable Points linkEnds;

  /** The clients by each value of {@code --report-by}; empty without it. */
  public final Map<String, int[]> reportGroups;

  /** Reads and checks the inputs for the question of this command, which is no sweep. */
  public Study(
      Command asked,
      StudyInputs inputs,
      OptionValues options,
      Workers workers,
      Consumer<String> warnings) {
    this.options = options;
    this.inputs = inputs;
    boolean matrix = inputs.matrix() != null;
    Source clientLayer = inputs.places().usableClients(options, matrix, warnings);
    ClientColumns columns = new ClientColumns(clientLayer, options, warnings);
    needs = columns.needs();
    weights = columns.weights();
    reportGroups =
        options.isSet(Option.REPORT_BY)
            ? Columns.groups(clientLayer, clientLayer.field(Option.REPORT_BY, options), warnings)
            : Map.of();
    clients =
        Places.of(
            clientLayer,
            RowIds.of(clientLayer, Option.CLIENT_ID, options, matrix, warnings),
            options);

    Source grid =
        options.isSet(Option.SITE_GRID)
            ? SiteGrid.of(clients, inputs.roads(), inputs.barriers(), options, workers, warnings)
            : null;
    InputLayers.AllSites all = inputs.places().usableSites(grid, options, matrix, warnings);
    sites =
        Places.of(
            all.source(),
            RowIds.of(all.source(), Option.SITE_ID, options, matrix, warnings),
            options);
    siteRules =
        new SiteRules(
            asked,
            sites,
            all.existing().stream().mapToInt(Integer::intValue).toArray(),
            () -> columns.loads(weights),
            options);

    costSource =
        new CostSource(
            clients,
            sites,
            inputs.roads(),
            inputs.barriers(),
            inputs.matrix(),
            options,
            workers,
            warnings);
    costs = costSource.costs();
    unit = costSource.unit();
    planar = options.is(Option.METRIC, "planar");
    linkEnds = sites.comparableTo(clients) ? sites.inSystemOf(clients) : null;
    serviceRules =
        new ServiceRules(
            asked, clientLayer, needs, weights, unit, inputs.standards(), options, warnings);
  }

  public IntStream allClients() {
    return IntStream.range(0, needs.length);
  }

  /** The question within these limits. */
  public Question question(Command asked, SiteLimits limits) {
    List<Target> targets = binding(asked).stream().map(NamedTarget::target).toList();
    return new Question(
        costs,
        weights,
        serviceRules.main,
        targets,
        List.copyOf(siteRules.budgets(limits).values()),
        Arrays.stream(siteRules.fixed()).boxed().toList(),
        siteRules.capacities,
        goal(asked));
  }

  /** The targets that a plan must meet. To evaluate is only to report on the standards. */
  public List<NamedTarget> binding(Command asked) {
    return asked == Command.EVALUATE ? serviceRules.targets : serviceRules.all();
  }

  private Goal goal(Command asked) {
    if (asked == Command.MEDIAN) {
      return new Goal.LeastTravel();
    }
    if (serviceRules.main.hasFreeRadius()) {
      return new Goal.SmallestRadius();
    }
    if (OptionRules.inPlaceOfTarget(options, asked).isPresent()) {
      return new Goal.MostWeight(
          Target.everyone(serviceRules.main, allClients().toArray(), weights));
    }
    return new Goal.LeastPrice(siteRules.prices.orElseGet(() -> Amounts.ones(sites.size())));
  }
}
