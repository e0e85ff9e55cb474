package org.fkso.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A PDF as Poppler's tools read it. Any complaint of theirs fails the test. */
final class PdfFile {
  private final Path file;

  PdfFile(Path folder, byte[] pdf) throws IOException {
    file = Files.write(Files.createTempFile(folder, "report", ".pdf"), pdf);
  }

  /** Line by line as it is laid out, with single spaces. */
  String text() throws Exception {
    return new String(run("pdftotext", "-layout", "-enc", "UTF-8", file.toString(), "-"), UTF_8)
        .replaceAll(" +", " ");
  }

  String info() throws Exception {
    return new String(run("pdfinfo", file.toString()), UTF_8);
  }

  String fonts() throws Exception {
    return new String(run("pdffonts", file.toString()), UTF_8);
  }

  /** Two pixels to the point. */
  BufferedImage page(int number) throws Exception {
    return Sheet.image(
        run(
            "pdftoppm",
            "-png",
            "-r",
            "144",
            "-f",
            "" + number,
            "-l",
            "" + number,
            file.toString()));
  }

  private byte[] run(String... command) throws Exception {
    Path errors = file.resolveSibling(file.getFileName() + ".log");
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    byte[] output = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).isZero();
    assertThat(errors).isEmptyFile();
    return output;
  }
}
