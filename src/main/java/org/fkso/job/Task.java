package org.fkso.job;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A job of a batch, under the name by which the results list it.
 *
 * @param stem the plan's name inside the folder {@code --out}; null when that names the plan itself
 * @param ownMaps whether the maps' names are for this job alone
 * @param region the value of {@code --by} that it is about, with the inputs of that region
 * @param fault why the job cannot start
 */
record Task(
    String name,
    JobSpec job,
    @Nullable String stem,
    boolean ownMaps,
    @Nullable RegionInputs region,
    @Nullable Failure fault) {

  record RegionInputs(String value, Loaded loaded) {}

  private static final int LONGEST_STEM = 60;

  /** One of the jobs that a pattern or {@code --by} makes of this one. */
  Task part(String suffix, JobSpec part, @Nullable RegionInputs region) {
    return new Task(join(name, suffix), part, join(stem, suffix), false, region, null);
  }

  Task failing(Failure failure) {
    return new Task(name, job, stem, ownMaps, region, failure);
  }

  private static String join(@Nullable String head, String tail) {
    return head == null || head.isEmpty() ? tail : head + "-" + tail;
  }

  /** The text as a name that every file system takes, and that stays inside its folder. */
  static String fileName(String text) {
    String name = text.strip().replaceAll("[^\\p{L}\\p{M}\\p{N}_ -]", "_");
    if (name.codePointCount(0, name.length()) > LONGEST_STEM) {
      name = name.substring(0, name.offsetByCodePoints(0, LONGEST_STEM)).strip();
    }
    boolean device = name.toLowerCase(Locale.ROOT).matches("con|prn|aux|nul|(com|lpt)\\d");
    return device || name.isEmpty() ? name + "_" : name;
  }
}
