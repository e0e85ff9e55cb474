package org.fkso.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fkso.layer.Layers;
import org.fkso.layer.Output;
import org.fkso.layer.base.StyledLayer;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Times writing and reading each format, at one size and at ten times that. */
final class FileSpeed {
  private static final int SMALL = 50_000;
  private static final int REPEATS = 3;

  private record Seconds(double write, double read) {}

  private FileSpeed() {}

  static void run(Path scratch) throws IOException {
    SimpleFeatureCollection small = read(Synthetic.country(scratch, SMALL));
    SimpleFeatureCollection large = read(Synthetic.country(scratch, 10 * SMALL));
    Markdown.header(
        "Files", "format", "write 50,000", "500,000", "growth", "read 50,000", "500,000", "growth");
    for (String format : List.of("gpkg", "shp", "geojson", "csv")) {
      Seconds many = best(large, format, scratch);
      Seconds few = best(small, format, scratch);
      Markdown.row(
          "%s | %.2f s | %.2f s | %.1f× | %.2f s | %.2f s | %.1f×",
          format,
          few.write,
          many.write,
          many.write / few.write,
          few.read,
          many.read,
          many.read / few.read);
    }
  }

  private static SimpleFeatureCollection read(Workload job) {
    return read(job.folder().resolve("clients.csv"));
  }

  private static SimpleFeatureCollection read(Path file) {
    return Layers.read(file, null, null, "--clients", warning -> {});
  }

  private static Seconds best(SimpleFeatureCollection points, String format, Path scratch) {
    boolean single = format.equals("gpkg");
    Path out = scratch.resolve(single ? "points.gpkg" : format);
    double write = Double.POSITIVE_INFINITY;
    double read = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      System.gc();
      long start = System.nanoTime();
      Output.check(out, single ? null : format, true, List.of())
          .write(List.of(new StyledLayer("points", points, null, null)), "{}", warning -> {});
      long written = System.nanoTime();
      if (read(single ? out : out.resolve("points." + format)).size() != points.size()) {
        throw new IllegalStateException("features were lost in " + out);
      }
      read = Math.min(read, (double) (System.nanoTime() - written) / 1e9);
      write = Math.min(write, (double) (written - start) / 1e9);
    }
    return new Seconds(write, read);
  }
}
