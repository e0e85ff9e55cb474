package org.fkso.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Seeded synthetic countries: towns of very different sizes, with countryside between them. */
final class Synthetic {
  private static final int CLIENTS_PER_SITE = 50;
  private static final int CLIENTS_PER_TOWN = 200;

  private Synthetic() {}

  /** A country at a fixed density, with a site per 50 clients, of which a tenth may open. */
  static Workload country(Path parent, int clients) throws IOException {
    return country(parent.resolve("synthetic-" + clients), clients, 1);
  }

  static Workload country(Path folder, int clients, long seed) throws IOException {
    Files.createDirectories(folder);
    Random random = new Random(seed);
    double side = 0.06 * Math.sqrt(clients);
    double[][] towns = new double[clients / CLIENTS_PER_TOWN + 1][];
    for (int town = 0; town < towns.length; town++) {
      towns[town] = new double[] {side * random.nextDouble(), side * random.nextDouble()};
    }
    int sites = Math.max(40, clients / CLIENTS_PER_SITE);
    try (Writer out = Files.newBufferedWriter(folder.resolve("clients.csv"))) {
      out.write("id,lon,lat,people,need\n");
      for (int id = 1; id <= clients; id++) {
        int draw = random.nextInt(10);
        int need = draw < 6 ? 1 : draw < 9 ? 2 : 3;
        out.write(id + "," + place(towns, side, random) + "," + random.nextInt(3000) + "," + need);
        out.write('\n');
      }
    }
    try (Writer out = Files.newBufferedWriter(folder.resolve("sites.csv"))) {
      out.write("id,lon,lat\n");
      for (int id = 1; id <= sites; id++) {
        out.write(id + "," + place(towns, side, random) + "\n");
      }
    }
    String options = "--clients clients.csv --sites sites.csv --need need --weight people";
    return new Workload(folder, List.of(options.split(" ")))
        .with("--serve", "95%")
        .with("--k", Math.max(5, sites / 10));
  }

  private static String place(double[][] towns, double side, Random random) {
    double lon = side * random.nextDouble();
    double lat = side * random.nextDouble();
    if (random.nextInt(5) > 0) {
      double skewed = random.nextDouble() * random.nextDouble();
      double[] town = towns[(int) (skewed * towns.length)];
      lon = town[0] + 0.1 * random.nextGaussian();
      lat = town[1] + 0.1 * random.nextGaussian();
    }
    return String.format(Locale.ROOT, "%.6f,%.6f", 10 + lon, 15 + lat);
  }
}
