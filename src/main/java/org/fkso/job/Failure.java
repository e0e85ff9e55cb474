package org.fkso.job;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.fkso.FksoException;
import org.fkso.layer.base.BadFileException;
import org.fkso.model.BadInputException;
import org.sqlite.NativeLibraryNotFoundException;

/** What went wrong, as an exit code and a message. Only a fault of FkSO's shows a stack trace. */
public record Failure(int code, String message) {
  public static final int OTHER = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_PLAN = 3;
  public static final int NOT_FOUND = 4;
  public static final int INTERRUPTED = 130;

  private static final double GIGABYTE = 1 << 30;

  /** The national jobs of the benchmark run in this many gigabytes. */
  private static final int AMPLE_GIGABYTES = 2;

  public static Failure of(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return outOfMemory(Runtime.getRuntime().maxMemory());
      }
      if (isFromSqliteLibrary(cause)) {
        return new Failure(
            OTHER,
            "GeoPackages need SQLite's library, which could not be unpacked and run in %s. Free some space there, or name another folder with JAVA_OPTS=-Dorg.sqlite.tmpdir=FOLDER."
                .formatted(
                    System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))));
      }
    }
    if (thrown instanceof FksoException known) {
      return new Failure(code(known.reason()), message);
    }
    if (thrown instanceof BadFileException || thrown instanceof BadInputException) {
      return new Failure(BAD_INPUT, message);
    }
    if (thrown instanceof UncheckedIOException) {
      return new Failure(OTHER, message);
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return new Failure(
        OTHER, "This is a fault of FkSO. Please report it with these lines:%n%s".formatted(trace));
  }

  /** The first attempt to load it throws the one, and each later use the other. */
  private static boolean isFromSqliteLibrary(Throwable cause) {
    return cause instanceof NativeLibraryNotFoundException
        || (cause instanceof UnsatisfiedLinkError
            && String.valueOf(cause.getMessage()).contains("org.sqlite"));
  }

  private static int code(FksoException.Reason reason) {
    return switch (reason) {
      case BAD_INPUT -> BAD_INPUT;
      case NO_PLAN -> NO_PLAN;
      case NOT_FOUND -> NOT_FOUND;
      case STOPPED -> INTERRUPTED;
    };
  }

  /** The code is that of a job refused beforehand for its size. */
  private static Failure outOfMemory(long heapBytes) {
    double gigabytes = heapBytes / GIGABYTE;
    return new Failure(
        BAD_INPUT,
        String.format(
            Locale.ROOT,
            "This job needs more memory than the %.2f GB that Java may use. Run it with"
                + " JAVA_OPTS=-Xmx%dg.",
            gigabytes,
            Math.max(AMPLE_GIGABYTES, (long) Math.ceil(2 * gigabytes))));
  }
}
