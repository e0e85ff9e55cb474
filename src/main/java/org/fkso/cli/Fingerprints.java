package org.fkso.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.fkso.Option;

/**
 * Tells whether a stored plan answers the same job: the same options, on files of the same content.
 * Paths and dates do not count, so a folder may move between a run and its resumption.
 */
final class Fingerprints {
  private static final List<String> SHAPEFILE_PARTS = List.of("dbf", "prj", "cpg");

  private final Map<Path, String> checksums = new HashMap<>();

  String of(Job job, String region) {
    List<String> facts = new ArrayList<>(List.of(region));
    for (Option option : Option.values()) {
      job.options()
          .get(option)
          .filter(
              value -> option != Option.THREADS && !value.equals(option.defaultValue().orElse("")))
          .ifPresent(value -> facts.add(option.cliName() + "=" + value));
    }
    for (Flag flag : List.of(Flag.CLIENTS_LAYER, Flag.SITES_LAYER, Flag.ROADS_LAYER, Flag.BY)) {
      facts.add(String.valueOf(job.text(flag)));
    }
    for (Flag flag : Job.INPUTS) {
      facts.add(
          job.has(flag)
              ? checksums.computeIfAbsent(job.required(flag), Fingerprints::content)
              : "");
    }
    return UUID.nameUUIDFromBytes(String.join("\n", facts).getBytes(UTF_8)).toString();
  }

  private static String content(Path file) {
    StringBuilder sums = new StringBuilder(checksum(file));
    String path = file.toString();
    if (path.toLowerCase(Locale.ROOT).endsWith(".shp")) {
      String stem = path.substring(0, path.length() - "shp".length());
      for (String part : SHAPEFILE_PARTS) {
        Path lower = Path.of(stem + part);
        sums.append(
            checksum(Files.exists(lower) ? lower : Path.of(stem + part.toUpperCase(Locale.ROOT))));
      }
    }
    return sums.toString();
  }

  /** A file that cannot be read has none: its reader reports it. */
  private static String checksum(Path file) {
    if (!Files.isRegularFile(file)) {
      return "none;";
    }
    CRC32 sum = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
      long bytes = in.transferTo(OutputStream.nullOutputStream());
      return bytes + ":" + sum.getValue() + ";";
    } catch (IOException e) {
      return "none;";
    }
  }
}
