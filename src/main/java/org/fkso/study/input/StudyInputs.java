package org.fkso.study.input;

import static org.fkso.FksoException.badInput;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.fkso.Option;
import org.fkso.option.FileOption;
import org.fkso.option.OptionRules;
import org.fkso.option.OptionValues;
import org.fkso.study.input.cost.MatrixSource;
import org.fkso.study.input.cost.RoadSource;
import org.fkso.study.input.place.InputLayers;
import org.fkso.study.input.place.Source;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a run, as they came.
 *
 * @param warnings what was noticed while they were read
 */
public record StudyInputs(
    InputLayers places,
    @Nullable RoadSource roads,
    @Nullable Source barriers,
    @Nullable MatrixSource matrix,
    @Nullable Source standards,
    List<String> warnings) {

  public static StudyInputs of(InputLayers places) {
    return new StudyInputs(places, null, null, null, null, List.of());
  }

  public StudyInputs withPlaces(InputLayers others) {
    return new StudyInputs(others, roads, barriers, matrix, standards, warnings);
  }

  public StudyInputs withRoads(RoadSource network) {
    return new StudyInputs(places, network, barriers, matrix, standards, warnings);
  }

  public StudyInputs withBarriers(Source layer) {
    return new StudyInputs(places, roads, layer, matrix, standards, warnings);
  }

  public StudyInputs withMatrix(MatrixSource costs) {
    return new StudyInputs(places, roads, barriers, costs, standards, warnings);
  }

  public StudyInputs withStandards(Source table) {
    return new StudyInputs(places, roads, barriers, matrix, table, warnings);
  }

  public StudyInputs withWarnings(List<String> said) {
    return new StudyInputs(places, roads, barriers, matrix, standards, List.copyOf(said));
  }

  /** The inputs of each region, by the values of a field of the clients, in order of appearance. */
  public Map<String, StudyInputs> splitBy(String field) {
    Map<String, StudyInputs> split = new LinkedHashMap<>();
    places.splitBy(field).forEach((region, own) -> split.put(region, withPlaces(own)));
    return split;
  }

  /** Refuses options that do not suit these layers. */
  public void check(OptionValues options) {
    OptionRules.checkCosts(options, roads != null, matrix != null);
    if (barriers != null && roads == null) {
      throw badInput("--barriers closes roads. Add --roads, or leave it out.");
    }
    boolean grid = options.isSet(Option.SITE_GRID);
    if (grid && places.sites() != null) {
      throw badInput(
          "Give --sites or --site-grid, not both. Today's sites go in --existing-sites.");
    }
    if (!grid && places.sites() == null && places.existingSites() == null) {
      throw badInput("--sites is missing. Give the candidate sites, or a --site-grid.");
    }
    for (Option option : List.of(Option.ADD, Option.CLOSE)) {
      if (options.isSet(option)
          && !options.isSet(Option.EXISTING)
          && places.existingSites() == null) {
        throw badInput(
            option.dashed() + " is about existing sites. Add --existing or --existing-sites.");
      }
    }
  }

  /** The name of each layer that was given, by its option without the dashes. */
  public Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    BiConsumer<FileOption, @Nullable Source> add =
        (option, layer) -> {
          if (layer != null) {
            names.put(option.cliName(), layer.name());
          }
        };
    add.accept(FileOption.CLIENTS, places.clients());
    add.accept(FileOption.SITES, places.sites());
    add.accept(FileOption.EXISTING_SITES, places.existingSites());
    add.accept(FileOption.STANDARDS, standards);
    if (roads != null) {
      names.put(FileOption.ROADS.cliName(), roads.name());
    }
    add.accept(FileOption.BARRIERS, barriers);
    if (matrix != null) {
      names.put(FileOption.MATRIX.cliName(), matrix.name());
    }
    return names;
  }
}
