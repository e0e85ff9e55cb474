package org.fkso.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A finished process of its own, which had a 2 GB heap.
 *
 * @param megabytes its peak resident memory, native code included; 0 where the system does not tell
 */
record Measured(String output, double seconds, long megabytes) {
  static Measured run(Path folder, List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("fkso-bench", ".out");
    Path errors = Files.createTempFile("fkso-bench", ".err");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      builder.redirectOutput(out.toFile()).redirectError(errors.toFile());
      builder.environment().put("JAVA_OPTS", "-Xmx2g");
      long start = System.nanoTime();
      Process process = builder.start();
      long peak = 0;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakMegabytes(process));
      }
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new IOException("A measured run failed:\n" + Files.readString(errors));
      }
      return new Measured(Files.readString(out), seconds, peak);
    } finally {
      Files.delete(out);
      Files.delete(errors);
    }
  }

  private static long peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException notLinuxOrEnded) {
      return 0;
    }
  }
}
