package org.fkso;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fkso.layer.Layers;
import org.fkso.model.Problem;
import org.fkso.model.Workers;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * The solver's problem for the options of {@code fkso solve}, so that a peer gets the same costs.
 */
public record BenchProblem(Problem problem, int k) {
  /** Reads the layers. The words are pairs of an option and its value. */
  public static BenchProblem read(List<String> words, Workers workers) {
    Map<String, String> given = new LinkedHashMap<>();
    for (int at = 0; at < words.size(); at += 2) {
      given.put(words.get(at).substring(2), words.get(at + 1));
    }
    Inputs inputs = Inputs.of(layer(given, "clients"), layer(given, "sites"));
    if (given.containsKey("roads")) {
      inputs = inputs.withRoads(Roads.of(layer(given, "roads")));
    }
    if (given.containsKey("matrix")) {
      inputs = inputs.withMatrix(Path.of(given.remove("matrix")));
    }
    Options options = Options.defaults();
    for (Map.Entry<String, String> option : given.entrySet()) {
      options = options.with(option.getKey(), option.getValue());
    }
    options.check(Command.SOLVE);
    Study study = new Study(inputs, options, workers, warning -> {});
    return new BenchProblem(study.problem, options.counts().get(0));
  }

  private static SimpleFeatureCollection layer(Map<String, String> given, String role) {
    Path file = Path.of(Objects.requireNonNull(given.remove(role), "--" + role + " is missing"));
    String layer = given.remove(role + "-layer");
    return Layers.read(file, layer, given.get(role + "-crs"), "--" + role, warning -> {});
  }
}
