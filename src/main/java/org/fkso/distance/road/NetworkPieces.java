package org.fkso.distance.road;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The connected pieces of a network, and which of them points may join. */
final class NetworkPieces {
  /** Smaller pieces are scraps, such as a car park with no way out, unless none is larger. */
  static final int MIN_VERTICES = 200;

  /** The piece of a one-way edge from whose end no way leads back to its start. */
  static final int NONE = -1;

  /** The number of pieces when one-way rules are ignored. */
  final int looseCount;

  final int usableCount;
  final int vertexCount;
  final int unusableVertexCount;

  private final Adjacency adjacency;

  /** Each vertex's strongly connected piece, and each such piece's number of drawn vertices. */
  private final int[] strong;

  private final int[] sizes;
  private final int minSize;
  private final boolean hasJoinable;

  /** Finds the strongly connected pieces by Kosaraju's two passes over the sides that are open. */
  NetworkPieces(
      VertexTable vertices, List<RoadEdge> edges, Adjacency adjacency, IntPredicate isOpen) {
    this.adjacency = adjacency;
    int[] order = lastFinishedFirst(isOpen);
    looseCount = Arrays.stream(flood(order, side -> true)).max().orElse(-1) + 1;
    strong = flood(order, side -> isOpen.test(Adjacency.opposite(side)));
    sizes = new int[order.length];
    for (int vertex : order) {
      sizes[strong[vertex]] += vertices.isDrawn(vertex) ? 1 : 0;
    }
    hasJoinable = edges.stream().anyMatch(edge -> edge.joinable() && of(edge) != NONE);
    BitSet joinablePieces = new BitSet();
    for (RoadEdge edge : edges) {
      if (mayJoin(edge) && of(edge) != NONE) {
        joinablePieces.set(of(edge));
      }
    }
    minSize = Math.min(MIN_VERTICES, joinablePieces.stream().map(this::size).max().orElse(0));
    vertexCount = Arrays.stream(sizes).sum();
    int[] usableSizes =
        joinablePieces.stream().map(this::size).filter(size -> size >= minSize).toArray();
    usableCount = usableSizes.length;
    unusableVertexCount = vertexCount - Arrays.stream(usableSizes).sum();
  }

  /** The strongly connected piece that holds the edge, or {@link #NONE}. */
  int of(RoadEdge edge) {
    return strong[edge.from()] == strong[edge.to()] ? strong[edge.from()] : NONE;
  }

  /** The piece's number of drawn vertices. */
  int size(int piece) {
    return sizes[piece];
  }

  /** Whether the kind of road lets points join it. Any kind does in a network with no other. */
  boolean mayJoin(RoadEdge edge) {
    return edge.joinable() || !hasJoinable;
  }

  boolean isInLargePiece(RoadEdge edge) {
    return of(edge) != NONE && sizes[of(edge)] >= minSize;
  }

  /** The vertices that have an edge, by a depth-first search with a stack of its own. */
  private int[] lastFinishedFirst(IntPredicate isOpen) {
    int count = adjacency.nodeCount();
    int[] order = new int[(int) IntStream.range(0, count).filter(this::hasEdge).count()];
    int unfinished = order.length;
    boolean[] seen = new boolean[count];
    int[] tried = new int[count];
    int[] stack = new int[count];
    for (int root = 0; root < count; root++) {
      int depth = 0;
      if (!seen[root] && hasEdge(root)) {
        seen[root] = true;
        stack[depth++] = root;
      }
      while (depth > 0) {
        int vertex = stack[depth - 1];
        if (tried[vertex] == adjacency.degree(vertex)) {
          order[--unfinished] = stack[--depth];
          continue;
        }
        int side = adjacency.side(vertex, tried[vertex]++);
        int head = adjacency.head(side);
        if (!seen[head] && isOpen.test(side)) {
          seen[head] = true;
          stack[depth++] = head;
        }
      }
    }
    return order;
  }

  private boolean hasEdge(int vertex) {
    return adjacency.degree(vertex) > 0;
  }

  /** Gives each root in turn a new number, and spreads it to all it reaches that have none. */
  private int[] flood(int[] roots, IntPredicate isOpen) {
    int[] piece = new int[adjacency.nodeCount()];
    Arrays.fill(piece, -1);
    int[] stack = new int[piece.length];
    int count = 0;
    for (int root : roots) {
      int depth = 0;
      if (piece[root] < 0) {
        piece[root] = count++;
        stack[depth++] = root;
      }
      while (depth > 0) {
        int vertex = stack[--depth];
        for (int at = 0; at < adjacency.degree(vertex); at++) {
          int side = adjacency.side(vertex, at);
          if (piece[adjacency.head(side)] < 0 && isOpen.test(side)) {
            piece[adjacency.head(side)] = piece[root];
            stack[depth++] = adjacency.head(side);
          }
        }
      }
    }
    return piece;
  }
}
