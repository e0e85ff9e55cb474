package org.fkso.layer.matrix;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;
import org.fkso.layer.table.DecimalMarks;
import org.fkso.layer.table.NumberText;
import org.fkso.layer.table.TextGrid;
import org.fkso.layer.table.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a matrix in one layout. It collects the costs and counts all that did not fit, and
 * leaves the judgement to {@link MatrixReader}.
 */
final class MatrixPass {
  /** Takes a cell of the matrix, with the positions of its ids. */
  interface CellConsumer {
    void accept(long line, int client, int site, String cost);
  }

  final MatrixLayout layout;
  final IdTally clientIds;
  final IdTally siteIds;
  final PairList pairs;
  final NoRoute noRoute;
  final DecimalMarks marks;

  /** The cells that fit only the other way round, by their client and site in that reading. */
  final PairList turnedOnly;

  /** The cells whose ids are both known. */
  long hits;

  /** The cells with an unknown id. */
  long skipped;

  /** The cells that fit the other way round. */
  long turnedHits;

  /** The cells that have a word for no value. */
  long blank;

  private final TextGrid grid;
  private final IdIndex clients;
  private final IdIndex sites;
  private final int[] siteOfClient;
  private final int[] clientOfSite;

  /** The entries such as 1.234 and 1,234, which stand as decimals until all cells were seen. */
  private final BitSet withPoint = new BitSet();

  private final BitSet withComma = new BitSet();
  private @Nullable BadFileException undecided;

  MatrixPass(TextGrid grid, MatrixLayout layout, IdIndex clients, IdIndex sites, double noRoute) {
    this.grid = grid;
    this.layout = layout;
    this.clients = clients;
    this.sites = sites;
    this.noRoute = new NoRoute(noRoute);
    clientIds = new IdTally(clients);
    siteIds = new IdTally(sites);
    pairs = new PairList(grid.name());
    turnedOnly = new PairList(grid.name());
    siteOfClient = clients.twinsIn(sites);
    clientOfSite = sites.twinsIn(clients);
    marks =
        new DecimalMarks(layout.isWide() ? "" : grid.header().get(layout.cost()), grid.separator());
  }

  /** The site with the same id as this client, or -1. */
  int siteOf(int client) {
    return siteOfClient[client];
  }

  /** The client with the same id as this site, or -1. */
  int clientOf(int site) {
    return clientOfSite[site];
  }

  boolean leavesOutAPlace() {
    return clientIds.absent() + siteIds.absent() > 0;
  }

  MatrixPass read() throws IOException {
    walk(this::add, true);
    return this;
  }

  /** Walks the cells whose ids are both known. */
  void walk(CellConsumer action) throws IOException {
    walk(action, false);
  }

  private void walk(CellConsumer action, boolean counting) throws IOException {
    if (layout.isWide()) {
      walkWide(action, counting);
      return;
    }
    if (layout.headless()) {
      visit(new TextRow(grid.headerLine(), grid.header()), action, counting);
    }
    grid.forEach(row -> visit(row, action, counting));
  }

  private void visit(TextRow row, CellConsumer action, boolean counting) {
    String first = layout.first(row, clients, sites);
    String second = layout.second(row, clients, sites);
    String clientId = layout.clientFirst() ? first : second;
    String siteId = layout.clientFirst() ? second : first;
    String cost = row.cells().get(layout.cost());
    int client = clients.find(clientId);
    int site = sites.find(siteId);
    if (client >= 0 && site >= 0) {
      clientIds.noteKnown(client);
      siteIds.noteKnown(site);
      action.accept(row.line(), client, site, cost);
    } else if (counting && !isRepeatedHeader(row)) {
      boolean placeholder = isPlaceholder(client < 0 ? clientId : siteId, cost);
      if (client >= 0 || !placeholder) {
        clientIds.note(clientId, row.line());
      }
      if (site >= 0 || !placeholder) {
        siteIds.note(siteId, row.line());
      }
      if (!placeholder) {
        skip(clients.find(siteId), sites.find(clientId), cost);
      }
    }
  }

  /** Files that were joined end to end repeat their header. */
  private boolean isRepeatedHeader(TextRow row) {
    return !layout.headless() && row.cells().equals(grid.header());
  }

  /** For a place with no route at all, some routers write one row with a mark for the other id. */
  private boolean isPlaceholder(String id, String cost) {
    double value = NumberText.parse(cost);
    boolean marked = value < 0 && noRoute.isNegativeMark(value);
    if (!(marked || NoRoute.isWord(cost)) || !(NoRoute.isWord(id) || NumberText.parse(id) < 0)) {
      return false;
    }
    if (marked) {
      noRoute.noteNegative(value);
    }
    return true;
  }

  private void walkWide(CellConsumer action, boolean counting) throws IOException {
    boolean down = layout.clientFirst();
    List<String> header = grid.header();
    int[] across = new int[header.size()];
    for (int column = layout.cost(); column < across.length; column++) {
      across[column] = (down ? siteIds : clientIds).note(header.get(column), grid.headerLine());
    }
    int[] acrossTurned = header.stream().mapToInt((down ? clients : sites)::find).toArray();
    grid.forEach(
        row -> {
          String id = row.cells().get(layout.from());
          int own = (down ? clientIds : siteIds).note(id, row.line());
          int ownTurned = (down ? sites : clients).find(id);
          for (int column = layout.cost(); column < across.length; column++) {
            int other = across[column];
            String cost = row.cells().get(column);
            if (own >= 0 && other >= 0) {
              action.accept(row.line(), down ? own : other, down ? other : own, cost);
            } else if (counting) {
              int otherTurned = acrossTurned[column];
              skip(down ? otherTurned : ownTurned, down ? ownTurned : otherTurned, cost);
            }
          }
        });
  }

  private void skip(int turnedClient, int turnedSite, String cell) {
    skipped++;
    if (layout.turnable() && turnedClient >= 0 && turnedSite >= 0) {
      turnedHits++;
      turnedOnly.add(turnedClient, turnedSite, NumberText.parse(cell));
    }
  }

  private void add(long line, int client, int site, String cell) {
    hits++;
    turnedHits += siteOfClient[client] >= 0 && clientOfSite[site] >= 0 ? 1 : 0;
    double cost = NumberText.parse(cell);
    if (cost >= 0) {
      marks.observe(cell);
      char mark = NumberText.ambiguousMark(cell);
      if (mark != 0) {
        (mark == '.' ? withPoint : withComma).set(pairs.size());
      }
      if (mark == ',' && undecided == null) {
        undecided = badCost(line, cell, "may have decimals or thousands");
      }
    } else if (cost < 0 && noRoute.isNegativeMark(cost)) {
      noRoute.noteNegative(cost);
    } else if (NoRoute.isWord(cell)) {
      blank++;
    } else {
      throw badCost(line, cell, cost < 0 ? "is negative" : "is not a number");
    }
    pairs.add(client, site, cost >= 0 ? cost + 0.0 : Double.POSITIVE_INFINITY);
  }

  private BadFileException badCost(long line, String cell, String fault) {
    return new BadFileException(
        "%s: the cost %s %s. Write a plain number from 0, or leave it empty for an unreachable pair.%s"
            .formatted(
                grid.where(line),
                Names.quote(cell),
                fault,
                NumberText.parse(cell) < 0
                    ? " If it means no route, give --no-route " + cell + "."
                    : ""));
  }

  /**
   * Decides the cells that could be read in two ways, by all costs and the other columns' start.
   */
  void settleThousands() {
    int end = layout.isWide() ? grid.header().size() : layout.cost() + 1;
    if (IntStream.range(layout.cost(), end)
        .anyMatch(at -> grid.storedType(at) == TextGrid.StoredType.DECIMAL)) {
      marks.show('.');
    }
    List<DecimalMarks> others =
        IntStream.range(0, layout.isWide() ? 0 : grid.header().size())
            .filter(column -> column != layout.from() && column != layout.to())
            .mapToObj(this::marksOfSample)
            .toList();
    marks.settle(DecimalMarks.sharedBy(others));
    if (undecided != null && Double.isNaN(marks.factor(','))) {
      throw undecided;
    }
    scale(withPoint, marks.factor('.'));
    scale(withComma, marks.factor(','));
  }

  private DecimalMarks marksOfSample(int column) {
    DecimalMarks other = new DecimalMarks("", grid.separator());
    grid.sample().forEach(row -> other.observe(row.cells().get(column)));
    return other;
  }

  private void scale(BitSet entries, double factor) {
    if (factor != 1) {
      entries.stream().forEach(at -> pairs.setCost(at, Math.rint(factor * pairs.cost(at))));
    }
  }
}
