package org.fkso.layer.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.matrix.IdTally.Mismatch;
import org.fkso.layer.matrix.MatrixRequest.Nearness;
import org.fkso.layer.table.TextGrid;

/**
 * Reads a matrix, and judges what the reading found: which way round it fits, whether unknown ids
 * are extra or mismatched, and which pairs have no route.
 */
final class MatrixReader {
  private final TextGrid grid;
  private final String name;
  private final MatrixRequest request;
  private final IdIndex clients;
  private final IdIndex sites;

  MatrixReader(TextGrid grid, MatrixRequest request) {
    this.grid = grid;
    this.name = grid.name();
    this.request = request;
    this.clients = new IdIndex("client", request.clientIds());
    this.sites = new IdIndex("site", request.siteIds());
  }

  Matrix read(Consumer<String> warnings) throws IOException {
    MatrixPass pass =
        readBetterWay(new LayoutFinder(grid, clients, sites, warnings).find(request.columns()));
    PairList pairs = pass.pairs;
    refuseMismatch(pass);
    pass.settleThousands();
    pass.noRoute.apply(pairs);
    int[] conflict = pairs.dropRepeats(clients.size(), sites.size());
    if (conflict.length > 0) {
      throw conflict(pass, conflict[0], conflict[1]);
    }
    boolean doubtful = Direction.isInDoubt(pass, clients.size(), sites.size());
    long blank = Math.max(0, pass.blank - fillOwnPlaces(pass, warnings));
    long all = (long) clients.size() * sites.size();
    long missing = all - pairs.distinctPairs();
    refuseMisspelling(pass, missing);

    warnOfDirection(pass.layout, doubtful, warnings);
    warnOfExtraIds(pass, warnings);
    pass.marks.warnOfDoubt(name, warnings);
    pass.noRoute.warn(name, warnings);
    ZeroRuns.warn(name, pairs, clients, sites, request.geography(), warnings);
    if (blank > 0) {
      warnings.accept(
          "%s: the cost is empty, NULL, NaN or infinite for %s of the pairs. Such a pair is unreachable."
              .formatted(name, blank));
    }
    if (missing > 0) {
      boolean half =
          pass.turnedHits > 0 && clients.size() > 2 && 2 * missing == all - clients.size();
      warnings.accept(
          "%s leaves out %s of the %s pairs, which count as unreachable.%s"
              .formatted(
                  name,
                  missing,
                  all,
                  half ? " If a cost holds in both directions, give it a row for each." : ""));
    }
    return pairs.finite();
  }

  /**
   * Origins are the clients, unless all cells fit only the other way round, or far more do and some
   * place would else have none. Counts alone do not tell, since a limit on the trip's length leaves
   * more pairs in one direction than in the other.
   */
  private MatrixPass readBetterWay(MatrixLayout layout) throws IOException {
    MatrixPass pass = pass(layout);
    if (layout.turnable() && !layout.clientFirst() && pass.turnedHits > 0) {
      pass = pass(layout.turned());
    }
    boolean exact = pass.skipped > 0 && pass.turnedHits == pass.hits + pass.skipped;
    boolean better = pass.turnedHits > 1.1 * pass.hits && pass.leavesOutAPlace();
    return layout.turnable() && pass.layout.clientFirst() && (exact || better)
        ? pass(pass.layout.turned())
        : pass;
  }

  private MatrixPass pass(MatrixLayout layout) throws IOException {
    return new MatrixPass(grid, layout, clients, sites, request.noRoute()).read();
  }

  private void refuseMismatch(MatrixPass pass) {
    Stream.of(pass.clientIds.mismatch(), pass.siteIds.mismatch())
        .filter(Objects::nonNull)
        .min(Comparator.comparingLong(Mismatch::line))
        .ifPresent(this::refuse);
    if (pass.hits == 0 && pass.skipped > 0) {
      refuseFirstUnknown(pass);
    }
  }

  /** Rows that would just fill the matrix's few gaps are misspelt, and not extra. */
  private void refuseMisspelling(MatrixPass pass, long missing) {
    if (pass.skipped > 0
        && pass.skipped == missing
        && missing < Math.max(clients.size(), sites.size())) {
      refuseFirstUnknown(pass);
    }
  }

  private void refuseFirstUnknown(MatrixPass pass) {
    refuse((pass.clientIds.hasUnknown() ? pass.clientIds : pass.siteIds).firstUnknown());
  }

  private void refuse(Mismatch mismatch) {
    throw new BadFileException(grid.where(mismatch.line()) + ": " + mismatch.message());
  }

  /**
   * Gives the cost 0 to each place that is both a client and a site, and has no cost to itself.
   * Where the layers do not tell, the same id is the same place if only such pairs are missing.
   *
   * @return how many of these pairs had a cell with no cost
   */
  private long fillOwnPlaces(MatrixPass pass, Consumer<String> warnings) {
    PairList pairs = pass.pairs;
    int[] twins = IntStream.range(0, clients.size()).filter(at -> pass.siteOf(at) >= 0).toArray();
    BitSet given = new BitSet();
    long blank = 0;
    for (int entry = 0; twins.length > 0 && entry < pairs.size(); entry++) {
      int client = pairs.client(entry);
      if (pass.siteOf(client) == pairs.site(entry)) {
        given.set(client);
        if (pairs.cost(entry) == Double.POSITIVE_INFINITY
            && nearness(pass, client) == Nearness.ONE_PLACE) {
          pairs.setCost(entry, 0);
          blank++;
        }
      }
    }
    long missing = (long) clients.size() * sites.size() - pairs.distinctPairs();
    // Any two short tables share their row numbers, and a few gaps can fall there by chance.
    boolean telling =
        twins.length > 3 || (twins.length > 1 && !clients.id(twins[0]).matches("\\d"));
    boolean onlyGaps = telling && given.isEmpty() && missing == twins.length;
    boolean assumed = false;
    for (int client : twins) {
      Nearness nearness = nearness(pass, client);
      if (!given.get(client)
          && (nearness == Nearness.ONE_PLACE || (onlyGaps && nearness != Nearness.APART))) {
        pairs.add(client, pass.siteOf(client), 0);
        assumed |= nearness != Nearness.ONE_PLACE;
      }
    }
    if (assumed) {
      warnings.accept(
          "%s lacks only the pairs of a client and a site with the same id. They are taken for one place, at the cost 0."
              .formatted(name));
    }
    return blank;
  }

  private Nearness nearness(MatrixPass pass, int client) {
    return request.geography().of(client, pass.siteOf(client));
  }

  private void warnOfDirection(MatrixLayout layout, boolean doubtful, Consumer<String> warnings) {
    if (layout.turnable() && !layout.clientFirst()) {
      warnings.accept(name + ": by their ids, the sites come first and the clients second.");
    } else if (doubtful) {
      warnings.accept(
          ("%s: its ids fit both ways round, and the costs differ by direction. The %s are taken as"
                  + " the clients. If trips start at the sites, give %s; if not, %s.")
              .formatted(
                  name,
                  layout.isWide() ? "rows" : "origins",
                  ChosenColumns.option(layout.turned(), grid.header()),
                  ChosenColumns.option(layout, grid.header())));
    }
  }

  private void warnOfExtraIds(MatrixPass pass, Consumer<String> warnings) {
    if (pass.skipped > 0) {
      warnings.accept(
          "%s has %s. Their costs are skipped (%s of %s)."
              .formatted(
                  name,
                  Stream.of(pass.clientIds, pass.siteIds)
                      .filter(IdTally::hasUnknown)
                      .map(IdTally::describeUnknown)
                      .collect(Collectors.joining(" and ")),
                  pass.skipped,
                  pass.skipped + pass.hits));
    }
  }

  private BadFileException conflict(MatrixPass pass, int client, int site) throws IOException {
    List<String> places = new ArrayList<>();
    pass.walk(
        (line, itsClient, itsSite, cost) -> {
          if (itsClient == client && itsSite == site && places.size() < 3) {
            places.add(grid.where(line));
          }
        });
    return new BadFileException(
        "%s: %s and %s have different costs. Keep one."
            .formatted(
                String.join(" and ", places), clients.describe(client), sites.describe(site)));
  }
}
