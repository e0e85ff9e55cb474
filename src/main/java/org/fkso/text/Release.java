package org.fkso.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which release of FkSO this is. */
public final class Release {
  private Release() {}

  /** The version, such as {@code 1.2.0}. */
  public static String version() {
    try (InputStream in = Release.class.getResourceAsStream("/org/fkso/version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in, "version.properties is missing from the jar"));
      return properties.getProperty("version", "unknown");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
