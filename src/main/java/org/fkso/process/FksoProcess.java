package org.fkso.process;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fkso.FksoException;
import org.fkso.Inputs;
import org.fkso.Option;
import org.fkso.Options;
import org.fkso.Roads;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** Checks a host's input against the descriptor, and hands it to the public API. */
final class FksoProcess implements Process {
  private final Runner runner;
  private final Map<String, Parameter<?>> parameters;
  private final Set<String> outputs;

  FksoProcess(Runner runner, Map<String, Parameter<?>> parameters, Set<String> outputs) {
    this.runner = runner;
    this.parameters = parameters;
    this.outputs = outputs;
  }

  /** Null, as GeoTools has it, when cancelled; but a run that has a plan by then returns it. */
  @Override
  public @Nullable Map<String, Object> execute(
      Map<String, Object> input, @Nullable ProgressListener listener) {
    ProgressListener host = listener == null ? new NullProgressListener() : listener;
    host.started();
    try {
      Map<String, Object> results = new LinkedHashMap<>(run(input, host));
      results.keySet().retainAll(outputs);
      host.complete();
      return results;
    } catch (RuntimeException e) {
      if (e instanceof FksoException known && known.reason() == FksoException.Reason.STOPPED) {
        return null;
      }
      host.exceptionOccurred(e);
      throw e instanceof ProcessException own ? own : new ProcessException(e.getMessage(), e);
    }
  }

  private Map<String, Object> run(Map<String, Object> input, ProgressListener host) {
    for (String name : input.keySet()) {
      if (!parameters.containsKey(name)) {
        throw new ProcessException(
            "There is no parameter " + name + ". The parameters are " + parameters.keySet() + ".");
      }
    }
    Map<String, SimpleFeatureCollection> layers = new HashMap<>();
    Options options = Options.defaults();
    for (Parameter<?> parameter : parameters.values()) {
      Object value = input.get(parameter.key);
      if (value == null) {
        if (parameter.required) {
          throw new ProcessException("The parameter " + parameter.key + " is required.");
        }
      } else if (parameter.key.equals(Parameters.RADIUS_TEXT)) {
        if (input.get(Option.RADIUS.cliName()) != null) {
          throw new ProcessException("Give radius or " + parameter.key + ", not both.");
        }
        options = options.with(Option.RADIUS, value);
      } else if (parameter.type != SimpleFeatureCollection.class) {
        options = options.with(parameter.key, value);
      } else if (value instanceof SimpleFeatureCollection layer) {
        layers.put(parameter.key, layer);
      } else {
        throw new ProcessException(
            "The parameter %s must be a SimpleFeatureCollection, not a %s."
                .formatted(parameter.key, value.getClass().getName()));
      }
    }
    return runner.run(inputs(layers), options, new HostListener(host));
  }

  private static Inputs inputs(Map<String, SimpleFeatureCollection> layers) {
    SimpleFeatureCollection clients = Objects.requireNonNull(layers.get("clients"));
    SimpleFeatureCollection sites = layers.get("sites");
    Inputs inputs = sites == null ? Inputs.of(clients) : Inputs.of(clients, sites);
    for (var layer : layers.entrySet()) {
      inputs =
          switch (layer.getKey()) {
            case "existing-sites" -> inputs.withExistingSites(layer.getValue());
            case "roads" -> inputs.withRoads(Roads.of(layer.getValue()));
            case "barriers" -> inputs.withBarriers(layer.getValue());
            case "matrix" -> inputs.withMatrix(layer.getValue());
            case "standards" -> inputs.withStandards(layer.getValue());
            default -> inputs;
          };
    }
    return inputs;
  }
}
