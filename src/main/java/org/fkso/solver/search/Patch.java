package org.fkso.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fkso.solver.core.SeededRandom;

/** Draws a few open columns that lie together, and a weak one from anywhere that may join them. */
final class Patch {
  private static final int FEWEST = 6;
  private static final int MOST = 20;

  /** Open columns hardly overlap, so neighbours are found through so many columns between them. */
  private static final int BRIDGES = 10;

  /** The weak column is the weakest among one in so many. */
  private static final int WEAK_AMONG = 6;

  private Patch() {}

  /**
   * Distinct open columns, at least one.
   *
   * @param loss what closing an open column would lose
   */
  static List<Integer> draw(
      SwapSpace space, int[] open, boolean[] isOpen, IntToDoubleFunction loss) {
    SeededRandom random = space.random;
    int size = FEWEST + random.below(MOST - FEWEST + 1);
    List<Integer> patch = new ArrayList<>(List.of(open[random.below(open.length)]));
    for (int bridge = 0; bridge < BRIDGES * patch.size() && patch.size() < size; bridge++) {
      int[] near = space.near.of(patch.get(bridge / BRIDGES));
      for (int other : near.length == 0 ? near : space.near.of(near[random.below(near.length)])) {
        if (isOpen[other] && patch.size() < size && !patch.contains(other)) {
          patch.add(other);
        }
      }
    }
    int weak = patch.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int draw = 0; draw <= open.length / WEAK_AMONG; draw++) {
      int other = open[random.below(open.length)];
      double own = loss.applyAsDouble(other);
      weak = own < least ? other : weak;
      least = Math.min(least, own);
    }
    if (!patch.contains(weak)) {
      patch.add(weak);
    }
    return patch;
  }
}
