package org.fkso.study.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.study.input.place.Source;
import org.fkso.text.Words;

/** Makes the targets of a rule: one for its clients, or one for each group of them. */
record TargetSplitter(Source clients, Amounts weights, Consumer<String> warnings) {
  /**
   * The targets of one rule.
   *
   * @param groupField the field of the clients that splits them; -1 for none
   */
  List<NamedTarget> split(
      String name,
      int standard,
      Rows rows,
      IntPredicate member,
      int groupField,
      ServedShare share) {
    int[] members = IntStream.range(0, clients.size()).filter(member).toArray();
    Target everyone = Target.everyone(rows, members, weights);
    Target whole = share.of(everyone, "the clients", standard > 0);
    share.doubt(everyone.leastWeight()).ifPresent(warnings);
    if (groupField < 0) {
      return List.of(new NamedTarget(name, null, standard, whole));
    }
    List<NamedTarget> targets = new ArrayList<>();
    Columns.groups(clients, groupField, warnings)
        .forEach(
            (group, all) -> {
              int[] own = Arrays.stream(all).filter(member).toArray();
              if (own.length == 0) {
                return;
              }
              if (group.isEmpty()) {
                warnings.accept(
                    "%s is empty (%s in all). Those clients count as a group of their own."
                        .formatted(
                            clients.where(own[0], groupField),
                            Words.count(own.length, "such row")));
              }
              String who = "the clients in " + Words.quote(group);
              targets.add(
                  new NamedTarget(
                      name,
                      group,
                      standard,
                      share.of(Target.everyone(rows, own, weights), who, true)));
            });
    return targets;
  }
}
