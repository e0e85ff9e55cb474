package org.fkso.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.layer.Layers;
import org.fkso.option.FileOption;
import org.fkso.text.Json;

/**
 * Tells whether a stored plan answers the same job: the same options, on files of the same content.
 * Paths and dates do not count, so a folder may move between a run and its resumption.
 *
 * <p>The fingerprint rests on a checksum, which two different files can share. So a plan also
 * stores a SHA-256 digest, which must agree too unless the plan is from a release that had none.
 */
final class Fingerprints {
  static final String FINGERPRINT = "job_fingerprint";
  static final String DIGEST = "job_digest";

  /** The fingerprint lists these always and any other only when it is set, as stored ones do. */
  private static final List<FileOption> ALWAYS =
      List.of(
          FileOption.CLIENTS_LAYER,
          FileOption.SITES_LAYER,
          FileOption.ROADS_LAYER,
          FileOption.BY,
          FileOption.CLIENTS,
          FileOption.SITES,
          FileOption.ROADS,
          FileOption.MATRIX);

  /** Of a job, or of the content of one input. */
  record Identity(String fingerprint, String digest) {
    boolean isOf(Map<String, Object> stored) {
      return fingerprint.equals(stored.get(FINGERPRINT))
          && digest.equals(stored.getOrDefault(DIGEST, digest));
    }
  }

  private final Map<Path, Identity> contents = new HashMap<>();

  Identity of(JobSpec job, String region) {
    List<String> facts = new ArrayList<>(List.of(region));
    MessageDigest digest = sha256();
    digest.update(Json.write(job.options().deciding()).getBytes(UTF_8));
    job.options()
        .deciding()
        .forEach(
            (name, value) -> {
              if (job.options().isSet(Option.named(name).orElseThrow())) {
                facts.add(name + "=" + value);
              }
            });
    Function<FileOption, String> fact =
        option -> {
          if (!FileOption.INPUTS.contains(option)) {
            return String.valueOf(job.text(option));
          }
          Identity content =
              job.has(option)
                  ? contents.computeIfAbsent(job.required(option), Fingerprints::content)
                  : new Identity("", "");
          digest.update(content.digest.getBytes(UTF_8));
          return content.fingerprint;
        };
    ALWAYS.forEach(option -> facts.add(fact.apply(option)));
    FileOption.INPUTS.stream()
        .flatMap(input -> Stream.of(input, input.layer()))
        .filter(option -> job.has(option) && !ALWAYS.contains(option))
        .forEach(option -> facts.add(option.cliName() + "=" + fact.apply(option)));
    if (job.command() != Command.SOLVE) {
      facts.add(job.command().cliName());
    }
    byte[] all = String.join("\n", facts).getBytes(UTF_8);
    return new Identity(
        UUID.nameUUIDFromBytes(all).toString(), HexFormat.of().formatHex(digest.digest(all)));
  }

  /** An input that cannot be read is left for its reader to report. */
  private static Identity content(Path input) {
    StringBuilder sums = new StringBuilder();
    MessageDigest digest = sha256();
    try {
      for (Path file : Layers.files(input)) {
        CRC32 sum = new CRC32();
        try (InputStream in =
            new DigestInputStream(
                new CheckedInputStream(Files.newInputStream(file), sum), digest)) {
          long bytes = in.transferTo(OutputStream.nullOutputStream());
          // In a folder, the names decide which file is the layer.
          sums.append(Files.isDirectory(input) ? file.getFileName() : "");
          sums.append(bytes).append(':').append(sum.getValue()).append(';');
        }
      }
      return new Identity(sums.toString(), HexFormat.of().formatHex(digest.digest()));
    } catch (IOException e) {
      return new Identity("unreadable", "");
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
