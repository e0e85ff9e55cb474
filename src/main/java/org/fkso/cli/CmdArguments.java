package org.fkso.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The arguments of {@code fkso.cmd}, which hands its line over in an environment variable. Given
 * the line itself, {@code java.exe} would replace a pattern such as {@code h*.shp} by the files
 * that match it, and lose every letter that the system's code page lacks.
 *
 * <p>The line is split as Windows programs split theirs. Spaces separate words except between
 * double quotes. Backslashes are plain unless they precede a quote: then each pair is one
 * backslash, and an odd one makes the quote plain. Two quotes within quotes are a plain one too.
 */
final class CmdArguments {
  private static final String VARIABLE = "FKSO_CMD_ARGUMENTS";

  /** Written for a POSIX shell. To cmd, single quotes are letters. */
  private static final Pattern SINGLE_QUOTED_PATTERN = Pattern.compile("^'([^']*[*?][^']*)'$");

  private CmdArguments() {}

  /** The arguments that fkso.cmd has handed over, or else those of the JVM. */
  static String[] orElse(String[] given) {
    String line = System.getenv(VARIABLE);
    return line == null || given.length > 0 ? given : split(line).toArray(String[]::new);
  }

  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int at = 0; at < line.length(); at++) {
      char letter = line.charAt(at);
      boolean separates = !quoted && (letter == ' ' || letter == '\t');
      if (letter == '"') {
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append('"');
        } else if (quoted && line.startsWith("\"", at + 1)) {
          word.append(line.charAt(++at));
        } else {
          quoted = !quoted;
        }
      } else if (!separates) {
        word.append(letter);
      } else if (begun) {
        words.add(take(word));
      }
      begun = !separates;
      backslashes = letter == '\\' ? backslashes + 1 : 0;
    }
    if (begun) {
      words.add(take(word));
    }
    return words;
  }

  private static String take(StringBuilder word) {
    String text = SINGLE_QUOTED_PATTERN.matcher(word).replaceFirst("$1");
    word.setLength(0);
    return text;
  }
}
