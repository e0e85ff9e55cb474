package org.fkso.job;

import static org.fkso.FksoException.badInput;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.option.FileOption;
import org.fkso.option.OptionRules;
import org.fkso.option.OptionValues;
import org.fkso.option.Syntax;
import org.fkso.option.Topic;
import org.fkso.text.Cells;
import org.jspecify.annotations.Nullable;

/** One question with its files: all that it takes to make and write a plan. */
public record JobSpec(
    Command command, OptionValues options, Map<FileOption, String> flags, List<String> maps) {

  public static JobSpec of(Command command) {
    return new JobSpec(command, OptionValues.NONE, Map.of(), List.of());
  }

  /** This job with another value for the flag; null unsets it. */
  JobSpec with(FileOption flag, @Nullable String value) {
    Map<FileOption, String> changed = new EnumMap<>(FileOption.class);
    changed.putAll(flags);
    changed.compute(flag, (key, old) -> value);
    return new JobSpec(command, options, changed, maps);
  }

  /** This job with an option of either kind, by its name. Each map adds to those before it. */
  public JobSpec with(String name, @Nullable Object value) {
    FileOption option = FileOption.named(name).orElse(null);
    if (option == null) {
      return with(options.with(name, value));
    }
    if (option.spec().topic() == Topic.MESSAGES) {
      throw badInput(
          option.dashed() + " is for the command line. Use the listener and the result.");
    }
    if (option == FileOption.MAP) {
      return withMaps(
          value == null
              ? List.of()
              : Stream.concat(maps.stream(), Stream.of(value.toString())).toList());
    }
    if (!option.spec().isFlag()) {
      return with(option, value == null ? null : value.toString());
    }
    boolean on =
        Cells.flag(value)
            .orElseThrow(
                () ->
                    badInput(
                        "%s is \"%s\". Give true or false.".formatted(option.dashed(), value)));
    return with(option, on ? "true" : null);
  }

  /** A job of a batch, which names its command among its options. */
  JobSpec asking() {
    Command asked =
        options.get(Option.COMMAND).isPresent() ? options.asked(Command.SWEEP) : command;
    if (asked == Command.SWEEP) {
      throw badInput("A batch makes one plan for each job, and no sweep. Give a row to each k.");
    }
    return new JobSpec(asked, options.with(Option.COMMAND, null), flags, maps);
  }

  public JobSpec with(OptionValues changed) {
    return new JobSpec(command, changed, flags, maps);
  }

  JobSpec withMaps(List<String> changed) {
    return new JobSpec(command, options, flags, changed.stream().distinct().toList());
  }

  /** Gives each map a name of its own: plan.png becomes plan-north.png. */
  JobSpec withMapsNamed(String name) {
    return withMaps(
        maps.stream()
            .map(
                map -> {
                  int dot = map.lastIndexOf('.');
                  return dot < 0 ? map : map.substring(0, dot) + "-" + name + map.substring(dot);
                })
            .toList());
  }

  JobSpec countedFrom(Instant start) {
    return with(options.countedFrom(start));
  }

  boolean has(FileOption flag) {
    return flags.containsKey(flag);
  }

  @Nullable String text(FileOption flag) {
    return flags.get(flag);
  }

  Path required(FileOption flag) {
    String text = text(flag);
    if (text == null) {
      throw badInput("%s is missing. %s".formatted(flag.dashed(), flag.spec().help()));
    }
    return path(text, flag.dashed());
  }

  public static Path path(String text, String option) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw badInput("%s %s is no valid path: %s.".formatted(option, text, e.getReason()));
    }
  }

  List<Path> mapFiles() {
    return maps.stream().map(map -> path(map, FileOption.MAP.dashed())).toList();
  }

  List<Path> inputFiles() {
    return FileOption.INPUTS.stream().filter(this::has).map(this::required).toList();
  }

  /** The {@code --out} of a command that writes several plans. */
  Path outFolder() {
    Path out = required(FileOption.OUT);
    if (out.toString().matches("(?is).*\\.(gpkg|csv|shp|geojson)") || Files.isRegularFile(out)) {
      throw badInput("--out %s: there are several plans to write. Name a folder.".formatted(out));
    }
    return out;
  }

  /** The name of a plan inside an output folder: a GeoPackage, or a folder of files. */
  String planName(String stem) {
    String format = Objects.requireNonNullElse(text(FileOption.FORMAT), "gpkg");
    return format.strip().equalsIgnoreCase("gpkg") ? stem + ".gpkg" : stem;
  }

  /** Refuses what is wrong whatever the files hold. */
  void check() {
    required(FileOption.CLIENTS);
    if (!options.isSet(Option.SITE_GRID) && !has(FileOption.EXISTING_SITES)) {
      required(FileOption.SITES);
    }
    OptionRules.check(options, command);
    // The API lets these pass for 100%, which a dialog fills in unasked. Here it was typed.
    refuseWithServe(Option.OUTLIERS);
    OptionRules.inPlaceOfTarget(options, options.asked(command)).ifPresent(this::refuseWithServe);
    required(FileOption.OUT);
    String format = text(FileOption.FORMAT);
    if (format != null && Syntax.FORMAT.normalise(format.strip()) == null) {
      throw badInput("--format is \"%s\". Give gpkg, shp, geojson or csv.".formatted(format));
    }
    for (FileOption input : FileOption.INPUTS) {
      if (has(input.layer()) && !has(input)) {
        throw badInput(
            "%s is about %s. Add %s, or leave it out."
                .formatted(input.layer().dashed(), input.cliName(), input.dashed()));
      }
    }
  }

  private void refuseWithServe(Option other) {
    if (options.get(Option.SERVE).isPresent() && options.get(other).isPresent()) {
      throw badInput("Give --serve or --%s, not both.".formatted(other.cliName()));
    }
  }

  static boolean isGeoPackage(String path) {
    return path.matches("(?is).*\\.gpkg");
  }
}
