package org.fkso.job;

import static org.fkso.FksoException.badInput;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.option.FileOption;

/**
 * Makes a job of each file that a pattern in {@code --clients} matches. What each {@code *} matched
 * names the job, and stands in for the {@code *} of the other inputs.
 */
final class Wildcards {
  private static final Pattern RUN = Pattern.compile("[*?]+");
  private static final Pattern SEPARATOR = Pattern.compile("/|" + Pattern.quote(File.separator));

  private record Match(String path, List<String> parts) {}

  private Wildcards() {}

  /** The task's parts; the task itself when its clients are no pattern. */
  static List<Task> expand(Task task) {
    String pattern = task.job().text(FileOption.CLIENTS);
    if (task.fault() != null || pattern == null || !isPattern(pattern)) {
      return List.of(task);
    }
    List<Task> tasks = new ArrayList<>();
    for (Match match : matches(pattern)) {
      JobSpec job = task.job().with(FileOption.CLIENTS, match.path());
      for (FileOption flag : FileOption.INPUTS.subList(1, FileOption.INPUTS.size())) {
        String other = job.text(flag);
        if (other != null && isPattern(other)) {
          job = job.with(flag, fill(other, match.parts()));
        }
      }
      tasks.add(task.part(String.join("-", match.parts()), job, null));
    }
    String none =
        "--clients: no file matches %s. Check the folder and the extension.".formatted(pattern);
    return tasks.isEmpty() ? List.of(task.failing(new Failure(Failure.BAD_INPUT, none))) : tasks;
  }

  static boolean isPattern(String path) {
    return RUN.matcher(path).find() && !new File(path).exists();
  }

  private static String fill(String pattern, List<String> parts) {
    int[] next = {0};
    return RUN.matcher(pattern)
        .replaceAll(
            run -> Matcher.quoteReplacement(parts.get(Math.min(next[0]++, parts.size() - 1))));
  }

  private static List<Match> matches(String pattern) {
    List<Match> matches = List.of(new Match("", List.of()));
    String[] steps = SEPARATOR.split(pattern, -1);
    for (int i = 0; i < steps.length; i++) {
      String step = steps[i];
      String end = i + 1 < steps.length ? File.separator : "";
      matches = matches.stream().flatMap(match -> follow(match, step, end)).toList();
    }
    return matches.stream()
        .filter(
            match -> new File(match.path()).isFile() && !OutcomeTable.isOurs(Path.of(match.path())))
        .toList();
  }

  private static Stream<Match> follow(Match folder, String step, String end) {
    if (!RUN.matcher(step).find()) {
      return Stream.of(new Match(folder.path() + step + end, folder.parts()));
    }
    return names(JobSpec.path(folder.path(), FileOption.CLIENTS.dashed())).stream()
        // Hidden files include the ._ companions that macOS leaves on shared drives.
        .filter(name -> step.startsWith(".") || !name.startsWith("."))
        .map(regex(step)::matcher)
        .filter(Matcher::matches)
        .map(
            name -> {
              Stream<String> more =
                  IntStream.rangeClosed(1, name.groupCount()).mapToObj(name::group);
              return new Match(
                  folder.path() + name.group() + end,
                  Stream.concat(folder.parts().stream(), more).toList());
            });
  }

  private static List<String> names(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw badInput(
          "--clients: the folder %s cannot be read. Check its rights.".formatted(folder));
    }
  }

  /** Letter case is ignored, so that *.shp finds NORTH.SHP on every system. */
  private static Pattern regex(String step) {
    StringBuilder regex = new StringBuilder();
    Matcher run = RUN.matcher(step);
    int done = 0;
    while (run.find()) {
      long single = run.group().chars().filter(c -> c == '?').count();
      regex.append(Pattern.quote(step.substring(done, run.start())));
      regex.append("(.{").append(single).append(run.group().contains("*") ? ",})" : "})");
      done = run.end();
    }
    regex.append(Pattern.quote(step.substring(done)));
    return Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
  }
}
