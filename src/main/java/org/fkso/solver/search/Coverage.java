package org.fkso.solver.search;

import java.util.Arrays;
import org.fkso.solver.core.CoverGraph;

/**
 * The weight that a set of open columns serves, kept up to date under swaps. Rows are handled 64 at
 * a time: a swap matters only to those that have just enough columns, or one too few.
 */
final class Coverage {
  /** Each column's rows as words of 64 bits, with a word number past the end as a stop. */
  static final class Words {
    final int[][] numbers;
    final long[][] bits;

    Words(Adjacency adjacency) {
      numbers = new int[adjacency.rowsOf.length][];
      bits = new long[numbers.length][];
      int[] someNumbers = new int[adjacency.ballOf.length / Long.SIZE + 2];
      long[] someBits = new long[someNumbers.length];
      for (int column = 0; column < numbers.length; column++) {
        int count = 0;
        for (int row : adjacency.rowsOf[column]) {
          if (count == 0 || someNumbers[count - 1] != row >> 6) {
            someNumbers[count] = row >> 6;
            someBits[count++] = 0;
          }
          someBits[count - 1] |= 1L << row;
        }
        numbers[column] = Arrays.copyOf(someNumbers, count);
        bits[column] = Arrays.copyOf(someBits, count);
      }
    }
  }

  private final Words words;
  private final double[] weight;
  private final int[] surplus;
  private final long[] justEnough;
  private final long[] oneShort;
  private final long[] scratch;
  private double served;
  private long work;

  Coverage(CoverGraph graph, Words words, int[] open) {
    this.words = words;
    int rows = graph.rowCount();
    weight = new double[rows];
    Arrays.setAll(weight, graph::weight);
    surplus = graph.counts(open);
    justEnough = new long[rows / Long.SIZE + 1];
    oneShort = new long[justEnough.length];
    scratch = new long[justEnough.length];
    for (int row = 0; row < rows; row++) {
      surplus[row] -= graph.need(row);
      justEnough[row >> 6] |= surplus[row] == 0 ? 1L << row : 0;
      oneShort[row >> 6] |= surplus[row] == -1 ? 1L << row : 0;
      served += surplus[row] >= 0 ? weight[row] : 0;
    }
  }

  double served() {
    return served;
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** The weight that closing this column would lose. */
  double loss(int column) {
    double loss = 0;
    int[] numbers = words.numbers[column];
    for (int at = 0; at < numbers.length; at++) {
      loss += weigh(numbers[at], words.bits[column][at] & justEnough[numbers[at]]);
    }
    return loss;
  }

  /** Makes the swap if it changes the served weight by at least {@code least}. */
  boolean trySwap(int out, int in, double least) {
    int[] outNumbers = words.numbers[out];
    long[] outBits = words.bits[out];
    int[] inNumbers = words.numbers[in];
    long[] inBits = words.bits[in];
    work += 40 + 4L * (outNumbers.length + inNumbers.length);
    for (int at = 0; at < outNumbers.length; at++) {
      scratch[outNumbers[at]] = outBits[at];
    }
    double change = 0;
    for (int at = 0; at < inNumbers.length; at++) {
      int word = inNumbers[at];
      change += weigh(word, inBits[at] & ~scratch[word] & oneShort[word]);
      scratch[word] &= ~inBits[at];
    }
    // The scratch words now hold the rows that only the leaving column reaches.
    for (int at = 0; at < outNumbers.length && change >= least; at++) {
      change -= weigh(outNumbers[at], scratch[outNumbers[at]] & justEnough[outNumbers[at]]);
    }
    if (change >= least) {
      served += change;
      for (int at = 0; at < outNumbers.length; at++) {
        int word = outNumbers[at];
        shift(word, scratch[word], -1);
        scratch[word] = outBits[at];
      }
      for (int at = 0; at < inNumbers.length; at++) {
        shift(inNumbers[at], inBits[at] & ~scratch[inNumbers[at]], 1);
      }
    }
    for (int word : outNumbers) {
      scratch[word] = 0;
    }
    return change >= least;
  }

  private double weigh(int word, long bits) {
    double sum = 0;
    work += Long.bitCount(bits);
    for (long left = bits; left != 0; left &= left - 1) {
      sum += weight[word << 6 | Long.numberOfTrailingZeros(left)];
    }
    return sum;
  }

  private void shift(int word, long bits, int step) {
    long enough = justEnough[word] & ~bits;
    long lacking = oneShort[word] & ~bits;
    work += 4 + 3L * Long.bitCount(bits);
    for (long left = bits; left != 0; left &= left - 1) {
      int row = word << 6 | Long.numberOfTrailingZeros(left);
      int now = surplus[row] + step;
      surplus[row] = now;
      enough |= now == 0 ? left & -left : 0;
      lacking |= now == -1 ? left & -left : 0;
    }
    justEnough[word] = enough;
    oneShort[word] = lacking;
  }
}
