package org.fkso.report.scene;

import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Mark.MarkForm;
import org.fkso.report.canvas.Palette;
import org.fkso.text.Nouns;

/** Why a client is not served, from the mildest case to the gravest. */
public enum LeftOut {
  /** It has an open site within the radius, but fewer than it needs. */
  NO_BACKUP(new Mark(MarkForm.DIAMOND, Palette.NO_BACKUP, Palette.NO_BACKUP, 2.3)),
  /** Enough sites are within the radius, but they are full. */
  NO_ROOM(new Mark(MarkForm.PLUS, Palette.NO_ROOM, Palette.NO_ROOM, 2.6)),
  /** No open site is within the radius. */
  NO_SITE(new Mark(MarkForm.CROSS, Palette.NO_SITE, Palette.NO_SITE, 2)),
  /** No open site is within the radius, and no radius would give it as many as it needs. */
  UNREACHABLE(new Mark(MarkForm.CIRCLE, Palette.PAPER, Palette.NO_SITE, 2.2));

  /** The {@code fk_status} of a client that reaches fewer open sites than it needs. */
  public static final String UNREACHABLE_STATUS = "unreachable";

  @SuppressWarnings("ImmutableEnumChecker") // A record of plain values.
  private final Mark mark;

  LeftOut(Mark mark) {
    this.mark = mark;
  }

  public Mark mark() {
    return mark;
  }

  public String label(Nouns nouns) {
    return switch (this) {
      case NO_BACKUP -> "Lacks a backup";
      case NO_ROOM -> "Finds no room";
      case NO_SITE -> "No " + nouns.site() + " in reach";
      case UNREACHABLE -> "Unreachable";
    };
  }
}
