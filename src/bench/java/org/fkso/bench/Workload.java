package org.fkso.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Options of a command, as pairs of words, with paths from a folder. */
record Workload(Path folder, List<String> options) {
  String name() {
    return folder.toAbsolutePath().normalize().getFileName().toString();
  }

  Optional<String> get(String option) {
    int at = options.indexOf(option);
    return at < 0 ? Optional.empty() : Optional.of(options.get(at + 1));
  }

  Workload without(String option) {
    List<String> rest = new ArrayList<>(options);
    int at = rest.indexOf(option);
    if (at >= 0) {
      rest.subList(at, at + 2).clear();
    }
    return new Workload(folder, rest);
  }

  Workload with(String option, Object value) {
    List<String> more = new ArrayList<>(without(option).options);
    more.addAll(List.of(option, value.toString()));
    return new Workload(folder, more);
  }
}
