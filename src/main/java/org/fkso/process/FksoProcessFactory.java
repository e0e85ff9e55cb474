package org.fkso.process;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fkso.process.Descriptor.Operation;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/**
 * Offers each operation of {@code plugin.xml} as a process. The factory and its processes hold no
 * state of a run, so several threads may share them.
 */
public final class FksoProcessFactory implements ProcessFactory {
  private final Descriptor descriptor = Descriptor.bundled();
  private final Map<Name, Operation> operations = new LinkedHashMap<>();

  /** Called by GeoTools, which finds this class through its service file. */
  public FksoProcessFactory() {
    for (Operation operation : descriptor.operations()) {
      String id = operation.id();
      String capitalised = id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1);
      operations.put(new NameImpl(descriptor.id(), capitalised), operation);
    }
  }

  @Override
  public Set<Name> getNames() {
    return Collections.unmodifiableSet(operations.keySet());
  }

  @Override
  public InternationalString getTitle() {
    return new SimpleInternationalString(descriptor.name());
  }

  @Override
  public InternationalString getTitle(Name name) {
    return new SimpleInternationalString(operation(name).label());
  }

  @Override
  public InternationalString getDescription(Name name) {
    return new SimpleInternationalString(operation(name).help());
  }

  @Override
  public String getVersion(Name name) {
    return descriptor.version();
  }

  @Override
  public Map<String, Parameter<?>> getParameterInfo(Name name) {
    return Parameters.of(operation(name).parameters());
  }

  @Override
  public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> input) {
    return Parameters.of(operation(name).outputs());
  }

  @Override
  public Process create(Name name) {
    String className = operation(name).className();
    try {
      Class<? extends Runner> type = Class.forName(className).asSubclass(Runner.class);
      return new FksoProcess(
          type.getDeclaredConstructor().newInstance(),
          getParameterInfo(name),
          getResultInfo(name, null).keySet());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("plugin.xml names " + className + " for " + name, e);
    }
  }

  @Override
  public boolean supportsProgress(Name name) {
    return true;
  }

  @Override
  public boolean isAvailable() {
    return true;
  }

  private Operation operation(Name name) {
    Operation operation = operations.get(name);
    if (operation == null) {
      throw new IllegalArgumentException(name + " is none of " + operations.keySet());
    }
    return operation;
  }
}
