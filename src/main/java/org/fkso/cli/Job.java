package org.fkso.cli;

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
import org.fkso.Options;
import org.jspecify.annotations.Nullable;

/** One question with its files: all that it takes to make and write a plan. */
record Job(Command command, Options options, Map<Flag, String> flags, List<String> maps) {
  static final List<Flag> INPUTS = List.of(Flag.CLIENTS, Flag.SITES, Flag.ROADS, Flag.MATRIX);

  static Job of(Command command) {
    return new Job(command, Options.defaults(), Map.of(), List.of());
  }

  /** This job with another value for the flag; null unsets it. */
  Job with(Flag flag, @Nullable String value) {
    Map<Flag, String> changed = new EnumMap<>(Flag.class);
    changed.putAll(flags);
    changed.compute(flag, (key, old) -> value);
    return new Job(command, options, changed, maps);
  }

  Job with(Options changed) {
    return new Job(command, changed, flags, maps);
  }

  Job withMaps(List<String> changed) {
    return new Job(command, options, flags, changed.stream().distinct().toList());
  }

  /** Gives each map a name of its own: plan.png becomes plan-north.png. */
  Job withMapsNamed(String name) {
    return withMaps(
        maps.stream()
            .map(
                map -> {
                  int dot = map.lastIndexOf('.');
                  return dot < 0 ? map : map.substring(0, dot) + "-" + name + map.substring(dot);
                })
            .toList());
  }

  Job countedFrom(Instant start) {
    return with(options.countedFrom(start));
  }

  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  @Nullable String text(Flag flag) {
    return flags.get(flag);
  }

  Path required(Flag flag) {
    String text = text(flag);
    if (text == null) {
      throw Failure.usage("%s is missing. %s".formatted(flag.dashed(), flag.help));
    }
    return path(text, flag.dashed());
  }

  static Path path(String text, String option) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw Failure.usage("%s %s is no valid path: %s.".formatted(option, text, e.getReason()));
    }
  }

  List<Path> mapFiles() {
    return maps.stream().map(map -> path(map, Flag.MAP.dashed())).toList();
  }

  List<Path> inputFiles() {
    return INPUTS.stream().filter(this::has).map(this::required).toList();
  }

  /** The {@code --out} of a command that writes several plans. */
  Path outFolder() {
    Path out = required(Flag.OUT);
    if (out.toString().matches("(?is).*\\.(gpkg|csv|shp|geojson)") || Files.isRegularFile(out)) {
      throw Failure.usage(
          "--out %s: there are several plans to write. Name a folder.".formatted(out));
    }
    return out;
  }

  /** The name of a plan inside an output folder: a GeoPackage, or a folder of files. */
  String planName(String stem) {
    String format = Objects.requireNonNullElse(text(Flag.FORMAT), "gpkg");
    return format.strip().equalsIgnoreCase("gpkg") ? stem + ".gpkg" : stem;
  }

  /** Refuses what is wrong whatever the files hold. */
  void check() {
    Stream.of(Flag.CLIENTS, Flag.SITES).forEach(this::required);
    options.check(command);
    // The API lets these pass for 100%, which a dialog fills in unasked. Here it was typed.
    refuseWithServe(Option.OUTLIERS);
    if (command == Command.COVER || command == Command.EVALUATE) {
      refuseWithServe(command == Command.COVER ? Option.K : Option.RADIUS);
    }
    required(Flag.OUT);
    String format = text(Flag.FORMAT);
    if (format != null && !format.strip().matches("(?i)" + Flag.FORMAT.label)) {
      throw Failure.usage("--format is \"%s\". Give gpkg, shp, geojson or csv.".formatted(format));
    }
    if (has(Flag.ROADS_LAYER) && !has(Flag.ROADS)) {
      throw Failure.usage("--roads-layer is about roads. Add --roads, or leave it out.");
    }
  }

  private void refuseWithServe(Option other) {
    if (options.get(Option.SERVE).isPresent() && options.get(other).isPresent()) {
      throw Failure.usage("Give --serve or --%s, not both.".formatted(other.cliName()));
    }
  }

  static boolean isGeoPackage(String path) {
    return path.matches("(?is).*\\.gpkg");
  }
}
