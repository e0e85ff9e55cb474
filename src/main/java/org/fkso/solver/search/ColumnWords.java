package org.fkso.solver.search;

import java.util.Arrays;
import org.fkso.solver.core.CoverGraph;

/**
 * Each column's rows as words of 64 bits, with the number of each word. An empty column follows the
 * last, so that opening or closing one column is a swap too.
 */
final class ColumnWords {
  final int[][] numbers;
  final long[][] bits;

  ColumnWords(CoverGraph graph) {
    numbers = new int[graph.columnCount() + 1][];
    bits = new long[numbers.length][];
    int[] someNumbers = new int[graph.rowCount() / Long.SIZE + 2];
    long[] someBits = new long[someNumbers.length];
    for (int column = 0; column < numbers.length; column++) {
      int[] runs = column < graph.columnCount() ? graph.runs(column) : new int[0];
      int count = 0;
      for (int at = 0; at < runs.length; at += 2) {
        for (int row = runs[at]; row < runs[at + 1]; row = (row | 63) + 1) {
          if (count == 0 || someNumbers[count - 1] != row >> 6) {
            someNumbers[count] = row >> 6;
            someBits[count++] = 0;
          }
          int last = Math.min(runs[at + 1] - 1, row | 63);
          someBits[count - 1] |= -1L << row & -1L >>> (63 - (last & 63));
        }
      }
      numbers[column] = Arrays.copyOf(someNumbers, count);
      bits[column] = Arrays.copyOf(someBits, count);
    }
  }
}
