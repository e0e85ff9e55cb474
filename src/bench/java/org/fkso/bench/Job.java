package org.fkso.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Options of {@code fkso solve}, as pairs of words, with paths from a folder. */
record Job(Path folder, List<String> options) {
  String name() {
    return folder.toAbsolutePath().normalize().getFileName().toString();
  }

  Optional<String> get(String option) {
    int at = options.indexOf(option);
    return at < 0 ? Optional.empty() : Optional.of(options.get(at + 1));
  }

  Job without(String option) {
    List<String> rest = new ArrayList<>(options);
    int at = rest.indexOf(option);
    if (at >= 0) {
      rest.subList(at, at + 2).clear();
    }
    return new Job(folder, rest);
  }

  Job with(String option, Object value) {
    List<String> more = new ArrayList<>(without(option).options);
    more.addAll(List.of(option, value.toString()));
    return new Job(folder, more);
  }
}
