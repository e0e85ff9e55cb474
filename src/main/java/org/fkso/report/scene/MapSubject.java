package org.fkso.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.LegendGroup.LegendEntry;
import org.fkso.study.result.Choice;
import org.fkso.text.Words;

/**
 * What one map shows of a scene.
 *
 * @param borders whether the districts' borders are drawn
 * @param detailed whether it has the sites that were not chosen, and the rings of need
 */
public record MapSubject(
    Scene scene,
    Optional<ClientTheme> clients,
    Shading shading,
    boolean borders,
    boolean detailed) {

  public static final LegendEntry BORDER =
      new LegendEntry(Mark.dash(Palette.BORDER), "Border of a district", "");

  /** The plan. Bands, which the user asked for, take the place of the coverage. */
  public static MapSubject plan(Scene scene) {
    Backdrop backdrop = scene.backdrop();
    return new MapSubject(
        scene,
        Optional.of(ClientTheme.byReach(scene)),
        backdrop.bands().isEmpty() ? backdrop.coverage() : backdrop.bands(),
        !backdrop.districts().isEmpty(),
        true);
  }

  /** Who gains and who loses against today's network. */
  public static MapSubject change(Scene scene) {
    return new MapSubject(
        scene, Optional.of(ClientTheme.byChange(scene)), Shading.NONE, false, false);
  }

  public static MapSubject districts(Scene scene) {
    return new MapSubject(scene, Optional.empty(), scene.backdrop().districts(), true, false);
  }

  public MapSubject withoutBorders() {
    return new MapSubject(scene, clients, shading, false, detailed);
  }

  public boolean shows(ShownSite site) {
    return detailed || site.choice() != Choice.NOT_CHOSEN;
  }

  /** The clients that get a ring. */
  public List<ShownClient> ringed() {
    return detailed ? scene.needingBackup() : List.of();
  }

  /** Each symbol in use, with its count. */
  public List<LegendGroup> legend() {
    var groups = new ArrayList<LegendGroup>();
    groups.add(siteLegend());
    if (scene.clients().stream().anyMatch(MapPoint::located)) {
      clients.ifPresent(theme -> groups.addAll(theme.legend()));
    }
    if (!shading.isEmpty() && !shading.heading().isEmpty()) {
      groups.add(shadingLegend(shading));
    }
    var others = new ArrayList<LegendEntry>();
    if (!ringed().isEmpty()) {
      others.add(
          new LegendEntry(
              ClientTheme.NEEDS_BACKUP, "Needs 2 or more", Words.number(ringed().size())));
    }
    if (borders) {
      others.add(BORDER);
    }
    others.addAll(scene.backdrop().barriers().legend());
    if (!scene.backdrop().roads().isEmpty()) {
      others.add(new LegendEntry(Mark.dash(Palette.ROAD), "Road", ""));
    }
    groups.add(new LegendGroup("", others));
    return groups.stream().filter(group -> !group.entries().isEmpty()).toList();
  }

  private LegendGroup siteLegend() {
    var entries = new ArrayList<LegendEntry>();
    for (Choice kind : Choice.values()) {
      long count =
          scene.sites().stream().filter(s -> s.choice() == kind && s.located() && shows(s)).count();
      if (count > 0) {
        entries.add(
            new LegendEntry(ShownSite.mark(kind), kind.label, Words.number((double) count)));
      }
    }
    return new LegendGroup(Scene.capital(scene.nouns().sites()), entries);
  }

  /** The darkest tint comes first. */
  public static LegendGroup shadingLegend(Shading shading) {
    var entries = new ArrayList<LegendEntry>();
    shading.shades().stream()
        .filter(shade -> !shade.rings().isEmpty())
        .forEach(
            shade ->
                entries.add(0, new LegendEntry(Mark.swatch(shade.colour()), shade.label(), "")));
    return new LegendGroup(shading.heading(), entries);
  }
}
