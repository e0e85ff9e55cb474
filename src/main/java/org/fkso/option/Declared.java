package org.fkso.option;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fkso.Command;
import org.fkso.Option;

/** An option of either kind under its name, for whatever lists them all. */
public record Declared(String name, Spec spec) {
  /** Every option, by topic. Within one, the common ones come first. */
  public static List<Declared> all() {
    return Stream.concat(
            Arrays.stream(FileOption.values()).map(o -> new Declared(o.cliName(), o.spec())),
            Arrays.stream(Option.values()).map(o -> new Declared(o.cliName(), o.spec())))
        .sorted(
            Comparator.comparing((Declared o) -> o.spec.topic())
                .thenComparing(o -> !o.spec.isCommon()))
        .toList();
  }

  /** Whether a single job of this command takes the option. */
  public boolean appliesTo(Command command) {
    return spec.topic() != Topic.BATCH && spec.commands().contains(command);
  }

  public String dashed() {
    return "--" + name;
  }
}
