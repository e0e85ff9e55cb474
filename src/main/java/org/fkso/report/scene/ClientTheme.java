package org.fkso.report.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Mark.MarkForm;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.LegendGroup.LegendEntry;
import org.fkso.text.Words;

/**
 * Sorts the clients into classes, each with a symbol: by their reach in the plan, or by what the
 * plan changes for them. Later classes are drawn on top, so the bad news is never hidden.
 */
public final class ClientTheme {
  /** Marks the few clients that need a backup, around their own symbol. */
  public static final Mark NEEDS_BACKUP = new Mark(MarkForm.RING, Palette.PAPER, Palette.INK, 3.4);

  public static final Mark SENT_PAST =
      new Mark(MarkForm.SQUARE, Palette.SENT_PAST, Palette.SENT_PAST, 1.4);
  public static final String SENT_PAST_LABEL = "Sent past a nearer one";

  /** The clients of one symbol. A plain one is small enough for a crowd. */
  public record ClientClass(String heading, String label, Mark mark, boolean plain) {}

  private final List<ClientClass> classes;
  private final int[] classOf;

  private ClientTheme(Scene scene, List<ClientClass> classes, ToIntFunction<ShownClient> sorter) {
    this.classes = classes;
    classOf = scene.clients().stream().mapToInt(sorter).toArray();
  }

  public static ClientTheme byReach(Scene scene) {
    ReachScale scale = ReachScale.of(scene.figures());
    var classes = new ArrayList<ClientClass>();
    String served = "Served, by reach";
    for (int i = 0; i < scale.size(); i++) {
      classes.add(new ClientClass(served, scale.label(i), Mark.dot(scale.colour(i)), true));
    }
    classes.add(new ClientClass(served, SENT_PAST_LABEL, SENT_PAST, true));
    List<LeftOut> reasons = List.of(LeftOut.values());
    for (LeftOut why : reasons) {
      classes.add(new ClientClass("Left out", why.label(scene.nouns()), why.mark(), false));
    }
    return new ClientTheme(
        scene,
        classes,
        client -> {
          LeftOut why = client.leftOut();
          if (why != null) {
            return scale.size() + 1 + reasons.indexOf(why);
          }
          return client.sentPast() ? scale.size() : scale.classOf(client.reach());
        });
  }

  public static ClientTheme byChange(Scene scene) {
    var same = new ClientClass("No change", "As today", Mark.dot(Palette.UNCHANGED), true);
    var nearer = new ClientClass("Gain", "Shorter reach", Mark.dot(Palette.REACH.get(1)), true);
    var gained = new ClientClass("Gain", "Newly served", Mark.dot(Palette.REACH.get(4)), true);
    var farther = new ClientClass("Lose", "Longer reach", LeftOut.NO_BACKUP.mark(), false);
    var lost = new ClientClass("Lose", "No longer served", LeftOut.NO_SITE.mark(), false);
    List<ClientClass> classes = List.of(same, nearer, gained, farther, lost);
    return new ClientTheme(
        scene,
        classes,
        client -> {
          if (scene.radiusMatters() && client.served() != (client.before() <= client.radius())) {
            return classes.indexOf(client.served() ? gained : lost);
          }
          // Who is turned away has no reach, and was not served before either.
          if (client.reach() == client.before()
              || (scene.figures().hasCapacities() && Double.isInfinite(client.reach()))) {
            return classes.indexOf(same);
          }
          return classes.indexOf(client.reach() < client.before() ? nearer : farther);
        });
  }

  public List<ClientClass> classes() {
    return classes;
  }

  /** The class of the client with this index. */
  public int classOf(int client) {
    return classOf[client];
  }

  /** The indices of a class's clients. */
  public IntStream members(int index) {
    return IntStream.range(0, classOf.length).filter(client -> classOf[client] == index);
  }

  /** The classes that have clients, with their counts. */
  public List<LegendGroup> legend() {
    var entries = new LinkedHashMap<String, List<LegendEntry>>();
    for (int i = 0; i < classes.size(); i++) {
      ClientClass kind = classes.get(i);
      long count = members(i).count();
      if (count > 0) {
        String label = kind.label();
        // The text and the tables count the unreachable among those with no site in reach.
        if (isNoSiteBeforeUnreachable(i)) {
          count += members(i + 1).count();
        } else if (isNoSiteBeforeUnreachable(i - 1) && members(i - 1).findAny().isPresent()) {
          label = "of them unreachable";
        }
        Mark mark = kind.plain() ? kind.mark().scaled(1.5) : kind.mark();
        entries
            .computeIfAbsent(kind.heading(), unused -> new ArrayList<>())
            .add(new LegendEntry(mark, label, Words.number((double) count)));
      }
    }
    return entries.entrySet().stream().map(e -> new LegendGroup(e.getKey(), e.getValue())).toList();
  }

  private boolean isNoSiteBeforeUnreachable(int index) {
    return index + 1 < classes.size()
        && classes.get(index + 1).mark().equals(LeftOut.UNREACHABLE.mark());
  }
}
