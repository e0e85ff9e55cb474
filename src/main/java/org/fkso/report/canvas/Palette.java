package org.fkso.report.canvas;

import java.util.List;
import java.util.Locale;

/**
 * The colours of every output, as 0xRRGGBB. Blue against yellow, orange or red survives red-green
 * colour blindness, each ramp runs from light to dark for grey print, and whatever differs in kind
 * differs in shape too.
 */
public final class Palette {
  public static final int PAPER = 0xffffff;
  public static final int INK = 0x1a1a1a;
  public static final int MUTED = 0x5f6368;
  public static final int FRAME = 0xb5b8bc;
  public static final int GRID = 0xe1e3e6;
  public static final int ROAD = 0xa39f97;
  public static final int LINK = 0x6b7785;
  public static final int BORDER = 0x6a4a8c;
  public static final int BARRIER = 0xc2185b;

  public static final int NEW_SITE = 0x3ddc97;
  public static final int NO_SITE = 0xb5121b;
  public static final int NO_BACKUP = 0xf28100;
  public static final int NO_ROOM = 0x8c2a86;
  public static final int SENT_PAST = 0xd58bd0;
  public static final int UNCHANGED = 0xcfd2d6;

  /** The lines of a chart: the plan, and the bound that it is held against. */
  public static final int PLAN = 0x17428f;

  public static final int BOUND = 0xe08a00;

  /** Served clients, near to far. */
  public static final List<Integer> REACH =
      List.of(0x7cc4e4, 0x3f9bd0, 0x1f6db4, 0x17428f, 0x0b1d55);

  /** Areas with one, two, and three or more open sites within the radius. */
  public static final List<Integer> COVERAGE = List.of(0xfff7d9, 0xfbe6a8, 0xf2d37e);

  /** Districts. Their borders tell them apart; the tints only help the eye. */
  public static final List<Integer> DISTRICTS =
      List.of(0xcfe5f2, 0xfbe3c0, 0xd5ecd0, 0xecd7ea, 0xfaf3bd, 0xf6d2cd, 0xdcdcf0, 0xe4ddd0);

  private Palette() {}

  /** One of so many bands, from the nearest, which is the darkest. */
  public static int band(int index, int count) {
    return mix(0xf2d37e, 0xfff7d9, count == 1 ? 0.5 : index / (count - 1.0));
  }

  private static int mix(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = (1 - share) * ((from >> shift) & 255) + share * ((to >> shift) & 255);
      rgb |= (int) Math.round(channel) << shift;
    }
    return rgb;
  }

  public static String hex(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
