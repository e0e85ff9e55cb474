package org.fkso.study.result;

import java.util.Locale;

/** Why a client is not served. */
public enum Lack {
  /** No open site is within the radius. */
  SITE,
  /** Some are, but fewer than it needs. */
  BACKUP,
  /** Enough are, but they are full. */
  ROOM;

  /** The value of {@link Field#LACKS}. */
  public String value() {
    return name().toLowerCase(Locale.ROOT);
  }
}
