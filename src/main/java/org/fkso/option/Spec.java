package org.fkso.option;

import java.util.Set;
import org.fkso.Command;

/**
 * The one declaration of an option.
 *
 * @param label a few words for a dialog
 * @param defaultValue empty when there is none
 * @param layer the layer whose field the value may name; empty when it names none
 * @param isCommon whether a dialog shows it among the first few
 */
public record Spec(
    Topic topic,
    Syntax syntax,
    String label,
    String help,
    String defaultValue,
    String layer,
    boolean isCommon,
    Set<Command> commands) {

  /** An option of every command, for advanced use, with no default. */
  public static Spec of(Topic topic, Syntax syntax, String label, String help) {
    String unset = syntax == Syntax.FLAG ? "false" : "";
    return new Spec(topic, syntax, label, help, unset, "", false, Set.of(Command.values()));
  }

  public Spec byDefault(String value) {
    return new Spec(topic, syntax, label, help, value, layer, isCommon, commands);
  }

  public Spec fieldOf(String name) {
    return new Spec(topic, syntax, label, help, defaultValue, name, isCommon, commands);
  }

  public Spec common() {
    return new Spec(topic, syntax, label, help, defaultValue, layer, true, commands);
  }

  public Spec only(Command... some) {
    return new Spec(topic, syntax, label, help, defaultValue, layer, isCommon, Set.of(some));
  }

  /** For the commands that choose sites, which are all but evaluate. */
  public Spec choosing() {
    return only(Command.SOLVE, Command.COVER, Command.SWEEP, Command.MEDIAN);
  }

  public boolean isFlag() {
    return syntax == Syntax.FLAG;
  }
}
