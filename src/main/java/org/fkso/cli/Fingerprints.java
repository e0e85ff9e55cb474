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
import java.util.Map;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.fkso.Option;
import org.fkso.layer.Layers;

/**
 * Tells whether a stored plan answers the same job: the same options, on files of the same content.
 * Paths and dates do not count, so a folder may move between a run and its resumption.
 */
final class Fingerprints {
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

  /** An input that cannot be read is left for its reader to report. */
  private static String content(Path input) {
    StringBuilder sums = new StringBuilder();
    try {
      for (Path file : Layers.files(input)) {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
          long bytes = in.transferTo(OutputStream.nullOutputStream());
          // In a folder, the names decide which file is the layer.
          sums.append(Files.isDirectory(input) ? file.getFileName() : "");
          sums.append(bytes).append(':').append(sum.getValue()).append(';');
        }
      }
      return sums.toString();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
