package org.fkso.distance.road;

/** Indexes grouped by a key: group g holds the members from start[g] to before start[g + 1]. */
final class IndexGroups {
  final int[] start;
  final int[] members;

  private IndexGroups(int[] start, int[] members) {
    this.start = start;
    this.members = members;
  }

  /** Groups the indexes of {@code keys}, each group rising. */
  static IndexGroups of(int groupCount, int[] keys) {
    int[] start = new int[groupCount + 1];
    for (int key : keys) {
      start[key]++;
    }
    for (int group = 0; group < groupCount; group++) {
      start[group + 1] += start[group];
    }
    int[] members = new int[keys.length];
    for (int index = keys.length - 1; index >= 0; index--) {
      members[--start[keys[index]]] = index;
    }
    return new IndexGroups(start, members);
  }
}
