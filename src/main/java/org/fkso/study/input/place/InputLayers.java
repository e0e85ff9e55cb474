package org.fkso.study.input.place;

import static org.fkso.FksoException.badInput;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.option.OptionValues;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The layers of places as they came.
 *
 * @param sites the candidates; null when a grid or the existing sites stand in for them
 */
public record InputLayers(Source clients, @Nullable Source sites, @Nullable Source existingSites) {
  /**
   * All sites in one layer.
   *
   * @param existing the positions of those that came from the layer of existing sites
   */
  public record AllSites(Source source, List<Integer> existing) {}

  /**
   * The clients that take part.
   *
   * @param matrix whether a matrix gives the costs, so that a row needs no shape
   */
  public Source usableClients(OptionValues options, boolean matrix, Consumer<String> warnings) {
    clients.requireRows();
    return withShapes(clients, options, matrix, warnings);
  }

  /**
   * The sites that take part.
   *
   * @param grid the candidates of {@code --site-grid}, which stand in for {@link #sites}
   */
  public AllSites usableSites(
      @Nullable Source grid, OptionValues options, boolean matrix, Consumer<String> warnings) {
    Source candidates = grid == null ? sites : grid.as(Source.Role.GRID);
    if (existingSites == null || candidates == null) {
      Source only =
          candidates != null
              ? candidates
              : Objects.requireNonNull(existingSites).as(Source.Role.SITES);
      only.requireRows();
      Source usable = withShapes(only, options, matrix, warnings);
      return new AllSites(
          usable, IntStream.range(0, candidates == null ? usable.size() : 0).boxed().toList());
    }
    // A region may have no site of one kind.
    if (existingSites.size() == 0) {
      candidates.requireRows();
    }
    return SiteMerger.merge(
        withShapes(candidates, options, matrix, warnings),
        withShapes(existingSites, options, matrix, warnings),
        options,
        matrix,
        warnings);
  }

  /**
   * Leaves out the rows with no shape if {@code --skip-empty} says so, and else may refuse them.
   */
  private static Source withShapes(
      Source layer, OptionValues options, boolean matrix, Consumer<String> warnings) {
    int[] empty =
        IntStream.range(0, layer.hasGeometry() ? layer.size() : 0)
            .filter(at -> !layer.hasShape(at))
            .toArray();
    if (empty.length == 0 || (matrix && !options.isSet(Option.SKIP_EMPTY))) {
      return layer;
    }
    if (empty.length == layer.size()) {
      throw badInput(
          "%s has no geometry, nor has any other row, so --skip-empty would leave none. Give them positions, or the costs with --matrix."
              .formatted(layer.where(0)));
    }
    if (!options.isSet(Option.SKIP_EMPTY)) {
      throw badInput(
          "%s has no geometry (%s in all). Give it one, or leave such rows out with --skip-empty."
              .formatted(layer.where(empty[0]), Words.count(empty.length, "such row")));
    }
    List<String> rows = IntStream.of(empty).mapToObj(at -> "row " + layer.row(at)).toList();
    warnings.accept(
        "%s: --skip-empty leaves out %s with no geometry: %s."
            .formatted(layer.name(), Words.count(empty.length, "row"), Words.list(rows, 10)));
    return layer.select(IntStream.range(0, layer.size()).filter(layer::hasShape).boxed().toList());
  }

  /**
   * The layers of each region, by the values of a field of the clients, in order of appearance. A
   * layer of sites that has that field too is split by it; any other goes to each region whole.
   */
  public Map<String, InputLayers> splitBy(String field) {
    int clientField = clients.field("--by", field);
    Map<String, List<Integer>> regions = clients.groups(clientField);
    List<Integer> homeless = regions.get("");
    if (homeless != null) {
      throw badInput(
          clients.where(homeless.get(0), clientField) + " is empty. Give each client its region.");
    }
    Map<String, InputLayers> split = new LinkedHashMap<>();
    Function<String, @Nullable Source> candidates = byRegion(sites, field);
    Function<String, @Nullable Source> existing = byRegion(existingSites, field);
    regions.forEach(
        (region, rows) ->
            split.put(
                region,
                new InputLayers(
                    clients.select(rows), candidates.apply(region), existing.apply(region))));
    return split;
  }

  private static Function<String, @Nullable Source> byRegion(@Nullable Source layer, String field) {
    if (layer == null || layer.find(field) < 0) {
      return region -> layer;
    }
    Map<String, List<Integer>> regions = layer.groups(layer.find(field));
    return region -> {
      Source own = layer.select(regions.getOrDefault(region, List.of()));
      return own.size() > 0 ? own : own.named(layer.name() + " with " + field + " = " + region);
    };
  }
}
