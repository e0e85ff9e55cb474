package org.fkso.study.result;

import java.util.List;
import java.util.Map;
import org.fkso.Command;
import org.fkso.option.OptionValues;

/**
 * What was run, on what, and how it went.
 *
 * @param inputs the name of each layer, by its option without the dashes
 */
public record RunFacts(
    Command command,
    OptionValues options,
    Map<String, String> inputs,
    boolean stopped,
    double seconds,
    List<String> warnings) {
  /** The command whose question was asked: for a sweep, the one that it repeats. */
  public Command asked() {
    return options.asked(command);
  }
}
