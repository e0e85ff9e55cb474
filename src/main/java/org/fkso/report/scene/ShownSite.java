package org.fkso.report.scene;

import static org.fkso.report.scene.FeatureValues.number;
import static org.fkso.report.scene.FeatureValues.text;
import static org.fkso.report.scene.FeatureValues.whole;

import java.util.Locale;
import java.util.Optional;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Mark.MarkForm;
import org.fkso.report.canvas.Palette;
import org.fkso.study.result.Choice;
import org.fkso.study.result.Field;
import org.fkso.text.Words;
import org.geotools.api.feature.simple.SimpleFeature;

/**
 * A row of the sites layer, with its outage figures. A number that the layer lacks is NaN.
 *
 * @param name empty when the layer gives none
 * @param worst NaN too when a served client would have no site left at any distance
 */
public record ShownSite(
    String id,
    String name,
    double x,
    double y,
    Choice choice,
    int clients,
    double weight,
    int lost,
    double lostWeight,
    int backup,
    double worst,
    double price,
    double load,
    double full)
    implements MapPoint {
  private static final int LONGEST_LABEL = 48;

  static ShownSite of(SimpleFeature row, SceneCoordinates coordinates) {
    double[] at = coordinates.point(row.getDefaultGeometry());
    return new ShownSite(
        text(row, Field.ID),
        FeatureValues.nameField(row.getFeatureType())
            .map(field -> text(row, field).strip())
            .orElse(""),
        at[0],
        at[1],
        Choice.valueOf(text(row, Field.CHOICE).toUpperCase(Locale.ROOT).replace(' ', '_')),
        whole(row, Field.CLIENTS),
        number(row, Field.WEIGHT),
        whole(row, Field.LOST),
        number(row, Field.LOST_W),
        whole(row, Field.BACKUP),
        number(row, Field.WORST),
        number(row, Field.PRICE),
        number(row, Field.LOAD),
        number(row, Field.FULL));
  }

  /** Squares stand today and triangles do not; an open site is filled. */
  public static Mark mark(Choice choice) {
    return switch (choice) {
      case NEW -> new Mark(MarkForm.TRIANGLE, Palette.NEW_SITE, Palette.INK, 4.8);
      case EXISTING -> new Mark(MarkForm.SQUARE, Palette.INK, Palette.PAPER, 3.6);
      case CLOSED -> new Mark(MarkForm.CROSSED_SQUARE, Palette.PAPER, Palette.INK, 3.6);
      case NOT_CHOSEN -> new Mark(MarkForm.TRIANGLE, Palette.PAPER, Palette.MUTED, 2.4);
    };
  }

  public boolean isOpen() {
    return choice == Choice.NEW || choice == Choice.EXISTING;
  }

  /** The name or else the id, on one short line. */
  public String label() {
    String text = (name.isEmpty() ? id : name).replaceAll("\\s+", " ");
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)).strip() + "…";
  }

  /** The name with the id, since names repeat. */
  public String nameAndId() {
    return name.isEmpty() || name.equals(id) ? id : name + " (" + id + ")";
  }

  /** Such as "93% full"; empty for a site without a capacity. */
  public Optional<String> fullness() {
    return Double.isNaN(full) ? Optional.empty() : Optional.of(Words.percentDown(full) + " full");
  }
}
