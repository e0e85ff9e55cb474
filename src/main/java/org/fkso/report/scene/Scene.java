package org.fkso.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fkso.study.result.Aim;
import org.fkso.study.result.Choice;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.fkso.text.Nouns;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * Everything that any medium shows of a plan, read once and brought to {@link SceneCoordinates}. A
 * line or a polygon among the clients or sites is shown as a point on it.
 *
 * @param onEarth whether the coordinates are longitude and latitude
 */
public record Scene(
    PlanFigures figures,
    boolean onEarth,
    List<ShownClient> clients,
    List<ShownSite> sites,
    Backdrop backdrop) {
  private static final int MOST_MARKED = 100;

  /**
   * Reads the layers of a plan.
   *
   * @param roads the input lines, in any coordinate system
   */
  public static Scene read(PlanResult plan, @Nullable SimpleFeatureCollection roads) {
    boolean clientsAreATable = plan.clients().getSchema().getGeometryDescriptor() == null;
    CoordinateReferenceSystem system =
        SceneCoordinates.system(clientsAreATable ? plan.sites() : plan.clients());
    var clients = new ArrayList<ShownClient>();
    var ofClients = SceneCoordinates.of(plan.clients(), system);
    FeatureValues.each(
        plan.clients(),
        row -> clients.add(ShownClient.of(row, ofClients, plan.figures().radius())));
    var sites = new ArrayList<ShownSite>();
    var ofSites = SceneCoordinates.of(plan.sites(), system);
    FeatureValues.each(plan.sites(), row -> sites.add(ShownSite.of(row, ofSites)));
    return new Scene(
        plan.figures(), system != null, clients, sites, Backdrop.read(plan, roads, system));
  }

  /**
   * What a map must show. Sites that were not chosen are left out, or a national list of candidates
   * would shrink one town's plan to a dot; unless sites are all there is to draw.
   */
  public List<MapPoint> places() {
    boolean onlySites = clients.stream().noneMatch(MapPoint::located);
    return Stream.<MapPoint>concat(
            clients.stream(),
            sites.stream().filter(site -> onlySites || site.choice() != Choice.NOT_CHOSEN))
        .filter(MapPoint::located)
        .toList();
  }

  /** The clients that need a backup, when they are the exception and few enough to be marked. */
  List<ShownClient> needingBackup() {
    List<ShownClient> some = clients.stream().filter(client -> client.need() > 1).toList();
    return some.size() <= Math.min(MOST_MARKED, clients.size() / 2) ? some : List.of();
  }

  /**
   * False for a median without a radius. Its radius is only its largest reach, and who is served
   * within that says nothing.
   */
  public static boolean radiusMatters(PlanFigures plan) {
    return plan.aim() != Aim.TRAVEL || plan.isRadiusGiven();
  }

  public boolean radiusMatters() {
    return radiusMatters(figures);
  }

  public String unit() {
    return figures.unit();
  }

  public Nouns nouns() {
    return figures.nouns();
  }

  /** What a cost is to a reader. */
  public String measure() {
    return switch (unit()) {
      case "min" -> "travel time";
      case "cost" -> "cost";
      default -> "distance";
    };
  }

  /** For the start of a sentence or a heading. */
  public static String capital(String text) {
    if (text.isEmpty()) {
      return text;
    }
    int first = text.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + text.substring(Character.charCount(first));
  }
}
