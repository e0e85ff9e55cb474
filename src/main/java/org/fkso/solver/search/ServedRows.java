package org.fkso.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;

/**
 * Which rows a set of open columns serves, kept up to date under swaps. Rows are handled 64 at a
 * time: a swap matters only to those that have just enough columns, or one too few.
 */
final class ServedRows {
  /** Takes the rows that a swap would serve, with the sign 1, or leave unserved, with −1. */
  interface RowChanges {
    void take(int word, long bits, int sign);
  }

  /** What serving each row is worth. It starts as the weight, and the caller may change it. */
  final double[] values;

  private final ColumnWords words;
  private final int[] surplus;
  private final long[] justEnough;
  private final long[] oneShort;
  private final long[] lacking;

  /** The rows of the targets that take everyone. Each column that one of them lacks counts. */
  final long[] strict;

  /** All bits where the other rows count too, else none. */
  private final long others;

  /** The rows whose value one more column gains, and those whose value one fewer loses. */
  private final long[] gains;

  private final long[] losses;
  private final long[] scratch;
  private long work;

  /** With {@code strictOnly}, {@link #change} counts the strict rows alone. */
  ServedRows(CoverGraph graph, ColumnWords words, int[] open, boolean strictOnly) {
    others = strictOnly ? 0 : -1;
    this.words = words;
    int rows = graph.rowCount();
    values = new double[rows];
    Arrays.setAll(values, graph::weight);
    surplus = graph.counts(open);
    justEnough = new long[rows / Long.SIZE + 1];
    oneShort = new long[justEnough.length];
    lacking = new long[justEnough.length];
    scratch = new long[justEnough.length];
    strict = new long[justEnough.length];
    gains = new long[justEnough.length];
    losses = new long[justEnough.length];
    for (int row = 0; row < rows; row++) {
      surplus[row] -= graph.need(row);
      justEnough[row >> 6] |= surplus[row] == 0 ? 1L << row : 0;
      oneShort[row >> 6] |= surplus[row] == -1 ? 1L << row : 0;
      lacking[row >> 6] |= surplus[row] < 0 ? 1L << row : 0;
      strict[row >> 6] |= graph.targets().isPartial(graph.targetOf(row)) ? 0 : 1L << row;
    }
    IntStream.range(0, strict.length).forEach(this::refresh);
  }

  private void refresh(int word) {
    gains[word] = (oneShort[word] & others) | (lacking[word] & strict[word]);
    losses[word] =
        (justEnough[word] & others) | ((justEnough[word] | lacking[word]) & strict[word]);
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** The unserved rows among these 64. */
  long lacking(int word) {
    return lacking[word];
  }

  /** The value of the served rows that closing this column would lose. */
  double loss(int column) {
    double loss = 0;
    int[] numbers = words.numbers[column];
    for (int at = 0; at < numbers.length; at++) {
      loss += weigh(numbers[at], words.bits[column][at] & justEnough[numbers[at]]);
    }
    return loss;
  }

  /** By how much a swap would change the served value; anything below {@code least} if by less. */
  double change(int out, int in, double least) {
    int[] outNumbers = words.numbers[out];
    int[] inNumbers = words.numbers[in];
    long[] inBits = words.bits[in];
    mark(out, in);
    double change = 0;
    for (int at = 0; at < inNumbers.length; at++) {
      int word = inNumbers[at];
      change += weigh(word, inBits[at] & ~scratch[word] & gains[word]);
      scratch[word] &= ~inBits[at];
    }
    // The scratch words now hold the rows that only the leaving column reaches.
    for (int word : outNumbers) {
      if (change >= least) {
        change -= weigh(word, scratch[word] & losses[word]);
      }
      scratch[word] = 0;
    }
    return change;
  }

  /** Reports the rows that a swap would change, and does not make it. */
  void preview(int out, int in, RowChanges changes) {
    differences(
        out,
        in,
        (word, bits, sign) -> {
          long changed = bits & (sign > 0 ? oneShort[word] : justEnough[word]);
          if (changed != 0) {
            work += 5 + 3L * Long.bitCount(changed);
            changes.take(word, changed, sign);
          }
        });
  }

  void swap(int out, int in) {
    differences(out, in, this::shift);
  }

  /** Reports the rows that only one of the two columns reaches. */
  private void differences(int out, int in, RowChanges changes) {
    int[] inNumbers = words.numbers[in];
    long[] inBits = words.bits[in];
    mark(out, in);
    for (int at = 0; at < inNumbers.length; at++) {
      changes.take(inNumbers[at], inBits[at] & ~scratch[inNumbers[at]], 1);
      scratch[inNumbers[at]] &= ~inBits[at];
    }
    for (int word : words.numbers[out]) {
      changes.take(word, scratch[word], -1);
      scratch[word] = 0;
    }
  }

  private void mark(int out, int in) {
    int[] outNumbers = words.numbers[out];
    long[] outBits = words.bits[out];
    work += 40 + 4L * (outNumbers.length + words.numbers[in].length);
    for (int at = 0; at < outNumbers.length; at++) {
      scratch[outNumbers[at]] = outBits[at];
    }
  }

  private double weigh(int word, long bits) {
    double sum = 0;
    work += Long.bitCount(bits);
    for (long left = bits; left != 0; left &= left - 1) {
      sum += values[word << 6 | Long.numberOfTrailingZeros(left)];
    }
    return sum;
  }

  private void shift(int word, long bits, int step) {
    long enough = justEnough[word] & ~bits;
    long almost = oneShort[word] & ~bits;
    work += 4 + 3L * Long.bitCount(bits);
    lacking[word] =
        step > 0
            ? lacking[word] & ~(bits & oneShort[word])
            : lacking[word] | (bits & justEnough[word]);
    for (long left = bits; left != 0; left &= left - 1) {
      int row = word << 6 | Long.numberOfTrailingZeros(left);
      int now = surplus[row] + step;
      surplus[row] = now;
      enough |= now == 0 ? left & -left : 0;
      almost |= now == -1 ? left & -left : 0;
    }
    justEnough[word] = enough;
    oneShort[word] = almost;
    refresh(word);
  }
}
