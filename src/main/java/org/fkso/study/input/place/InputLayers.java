package org.fkso.study.input.place;

import static org.fkso.FksoException.badInput;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fkso.option.OptionValues;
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
    return clients;
  }

  /**
   * The sites that take part.
   *
   * @param grid the candidates of {@code --site-grid}, which stand in for {@link #sites}
   */
  public AllSites usableSites(
      @Nullable Source grid, OptionValues options, boolean matrix, Consumer<String> warnings) {
    Source candidates = grid == null ? sites : grid;
    if (candidates == null || existingSites != null) {
      throw badInput(
          "--existing-sites cannot be read yet. Mark the existing sites with --existing.");
    }
    candidates.requireRows();
    return new AllSites(candidates, List.of());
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
