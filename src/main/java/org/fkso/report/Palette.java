package org.fkso.report;

import java.util.List;
import java.util.Locale;

/**
 * The colours of every output, as 0xRRGGBB. Blue on yellow survives red-green colour blindness,
 * each ramp also runs from light to dark, and sites and outliers differ by shape.
 */
final class Palette {
  static final int PAPER = 0xffffff;
  static final int INK = 0x1a1a1a;
  static final int MUTED = 0x5f6368;
  static final int FRAME = 0xb5b8bc;
  static final int GRID = 0xe1e3e6;
  static final int ROAD = 0x96928a;
  static final int LINK = 0x6b7785;
  static final int OUTLIER = 0xd7301f;

  /** Served clients, near to far. */
  static final List<Integer> REACH = List.of(0x7cc4e4, 0x3f9bd0, 0x1f6db4, 0x17428f, 0x0b1d55);

  /** Areas with one, two, and three or more open sites within the radius. */
  static final List<Integer> COVERAGE = List.of(0xfff6d5, 0xfde8a6, 0xf6d378);

  static final List<String> COVERAGE_LABELS = List.of("1 site", "2 sites", "3 or more sites");

  private Palette() {}

  static String hex(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
