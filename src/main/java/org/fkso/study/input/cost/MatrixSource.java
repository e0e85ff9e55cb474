package org.fkso.study.input.cost;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.distance.MatrixCosts;
import org.fkso.layer.matrix.Matrix;
import org.fkso.layer.matrix.MatrixRequest;
import org.fkso.layer.matrix.MatrixRequest.Nearness;
import org.fkso.model.Costs;
import org.fkso.model.Workers;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.PlaceGaps;
import org.fkso.study.input.place.RowIds;
import org.fkso.study.input.place.Source;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The user's own costs. They refer to the whole layers, also when a run is about one region. */
public final class MatrixSource {
  private interface PairReader {
    Matrix read(MatrixRequest request, Consumer<String> warnings);
  }

  private record Kept(List<?> key, Matrix matrix, List<String> warnings) {}

  /** A trip this short may well be rounded to 0 minutes or kilometres. */
  private static final double NEAR_METRES = 1000;

  private final String name;
  private final PairReader reader;
  private @Nullable Kept kept;

  private MatrixSource(String name, PairReader reader) {
    this.name = name;
    this.reader = reader;
  }

  /** A CSV file, or the only sheet of a workbook. */
  public static MatrixSource of(Path file) {
    return of(file, null);
  }

  /** A sheet of a workbook, or a table of a GeoPackage. */
  public static MatrixSource of(Path file, @Nullable String layer) {
    return new MatrixSource(
        file + (layer == null ? "" : " (layer " + layer + ")"),
        (request, warn) -> Matrix.read(file, layer, request, warn));
  }

  public static MatrixSource of(SimpleFeatureCollection table) {
    return new MatrixSource(
        "the matrix", (request, warn) -> Matrix.of(table, "the matrix", request, warn));
  }

  public String name() {
    return name;
  }

  Costs costs(
      Source clients,
      Source sites,
      OptionValues options,
      Workers workers,
      Consumer<String> warnings) {
    List<String> clientIds = RowIds.of(clients.whole(), Option.CLIENT_ID, options, true, warnings);
    List<String> siteIds = RowIds.of(sites.whole(), Option.SITE_ID, options, true, warnings);
    PlaceGaps gaps = new PlaceGaps(clients.whole(), sites.whole(), options);
    MatrixRequest request =
        new MatrixRequest(
            clientIds,
            siteIds,
            (client, site) -> nearness(gaps.metres(client, site)),
            options.get(Option.MATRIX_COLUMNS).orElse(null),
            options.isSet(Option.NO_ROUTE) ? options.number(Option.NO_ROUTE) : Double.NaN);
    Matrix matrix =
        clients.isWhole() && sites.isWhole()
            ? reader.read(request, warnings)
            : select(
                readOnce(request, warnings),
                positions(clients, clientIds.size()),
                positions(sites, siteIds.size()));
    int pairs = matrix.costs().length;
    return MatrixCosts.of(
        clients.size(),
        sites.size(),
        matrix.clients(),
        matrix.sites(),
        matrix.costs(),
        pairs,
        workers);
  }

  private static Nearness nearness(double metres) {
    if (Double.isNaN(metres)) {
      return Nearness.UNKNOWN;
    }
    if (metres <= PlaceGaps.ONE_PLACE_METRES) {
      return Nearness.ONE_PLACE;
    }
    return metres <= NEAR_METRES ? Nearness.NEAR : Nearness.APART;
  }

  /** Regions share one reading. A single run keeps none, to leave its memory to the solver. */
  private synchronized Matrix readOnce(MatrixRequest request, Consumer<String> warnings) {
    List<?> key =
        Arrays.asList(request.clientIds(), request.siteIds(), request.columns(), request.noRoute());
    if (kept == null || !kept.key().equals(key)) {
      List<String> said = new ArrayList<>();
      kept = new Kept(key, reader.read(request, said::add), said);
    }
    kept.warnings().forEach(warnings);
    return kept.matrix();
  }

  /** For each row of the whole layer, its position in the selection, or -1. */
  private static int[] positions(Source selection, int rows) {
    int[] positions = new int[rows];
    Arrays.fill(positions, -1);
    for (int position = 0; position < selection.size(); position++) {
      positions[selection.row(position) - 1] = position;
    }
    return positions;
  }

  private static Matrix select(Matrix whole, int[] client, int[] site) {
    int[] pairs =
        IntStream.range(0, whole.costs().length)
            .filter(pair -> client[whole.clients()[pair]] >= 0 && site[whole.sites()[pair]] >= 0)
            .toArray();
    return new Matrix(
        Arrays.stream(pairs).map(pair -> client[whole.clients()[pair]]).toArray(),
        Arrays.stream(pairs).map(pair -> site[whole.sites()[pair]]).toArray(),
        Arrays.stream(pairs).mapToDouble(pair -> whole.costs()[pair]).toArray());
  }
}
