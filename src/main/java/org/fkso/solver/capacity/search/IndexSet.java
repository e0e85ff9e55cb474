package org.fkso.solver.capacity.search;

import java.util.Arrays;
import org.fkso.solver.core.SeededRandom;

/** A set of small numbers from which a random one can be drawn at once. */
final class IndexSet {
  private final int[] items;
  private final int[] position;
  private int size;

  IndexSet(int limit) {
    items = new int[limit];
    position = new int[limit];
    Arrays.fill(position, -1);
  }

  void set(int item, boolean present) {
    if (present && position[item] < 0) {
      position[item] = size;
      items[size++] = item;
    } else if (!present && position[item] >= 0) {
      int last = items[--size];
      items[position[item]] = last;
      position[last] = position[item];
      position[item] = -1;
    }
  }

  boolean contains(int item) {
    return position[item] >= 0;
  }

  int size() {
    return size;
  }

  int get(int at) {
    return items[at];
  }

  int any(SeededRandom random) {
    return items[random.below(size)];
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
