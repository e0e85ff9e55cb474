package org.fkso.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.fkso.Command;

/** How one {@link Contestant} got on over time. */
record Side(String name, List<State> states, long megabytes) {
  record State(double seconds, double value, double bound) {
    double gap() {
      return value == bound ? 0 : 1 - bound / value;
    }
  }

  static Side run(String name, Command asked, Workload job, double seconds, boolean roundedDown)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx2g", "-XX:+UseParallelGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Contestant.class.getName()));
    command.addAll(List.of(name, String.valueOf(seconds), asked.name()));
    command.add(String.valueOf(roundedDown));
    command.addAll(job.without("--time-limit").options());
    Measured run = Measured.run(job.folder(), command);
    List<State> states =
        run.output()
            .lines()
            .filter(line -> line.startsWith(Contestant.MARK))
            .map(line -> Arrays.stream(line.split(" ")).skip(1).map(Double::valueOf).toList())
            .map(numbers -> new State(numbers.get(0), numbers.get(1), numbers.get(2)))
            .toList();
    return new Side(name, states, run.megabytes());
  }

  State last() {
    return states.get(states.size() - 1);
  }

  double secondsUntil(Predicate<State> reached) {
    return states.stream().filter(reached).mapToDouble(State::seconds).min().orElse(Double.NaN);
  }
}
