package org.fkso.layer.xlsx;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Limits;

/** Checks the zip file that a workbook is, before any of its XML is parsed. */
public final class WorkbookArchive {
  private WorkbookArchive() {}

  /** Whether a zip file with no telling extension is a workbook. */
  public static boolean isWorkbook(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry("xl/workbook.xml") != null;
    } catch (ZipException | IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * Refuses a workbook that unpacks to more than the limit, or to other bytes than it claims. The
   * claimed sizes are added up first, so an honest giant is refused at once, and no part is
   * unpacked beyond its claim.
   *
   * @return whether it has the styles that hold its number formats
   */
  static boolean check(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(8);
      if (start.length == 8 && ReadableWorkbook.isOLE2Header(start)) {
        throw new BadFileException(
            file + " has a password, or is in Excel's old format. Save it as a plain .xlsx.");
      }
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> parts = zip.stream().toList();
      long total = 0;
      for (ZipEntry part : parts) {
        Limits.WORKBOOK_BYTES.check(part.getSize(), file);
        total += Math.max(0, part.getSize());
        Limits.WORKBOOK_BYTES.check(total, file);
        if (isCalled(part, "sharedstrings.xml")) {
          Limits.expectBytes(part.getSize(), file);
        }
      }
      for (ZipEntry part : parts) {
        verify(zip, part, file);
      }
      return parts.stream().anyMatch(part -> isCalled(part, "styles.xml"));
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw BadFileException.damaged(
          file, "it is not a whole workbook (" + e.getMessage() + ")", e);
    }
  }

  private static boolean isCalled(ZipEntry part, String name) {
    return part.getName().toLowerCase(Locale.ROOT).endsWith(name);
  }

  private static void verify(ZipFile zip, ZipEntry part, Path file) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] chunk = new byte[1 << 16];
    long size = 0;
    try (InputStream in = zip.getInputStream(part)) {
      for (int read = in.read(chunk); read >= 0 && size <= part.getSize(); read = in.read(chunk)) {
        size += read;
        checksum.update(chunk, 0, read);
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw BadFileException.damaged(file, "a part does not have the size or checksum it claims");
    }
  }
}
