package org.fkso.study.result.area;

import java.util.Map;
import java.util.Optional;
import org.fkso.study.input.Study;

/**
 * What was assumed about the roads.
 *
 * @param line the summary's sentence
 * @param members the summary's {@code roads}, as text and numbers by key
 */
public record RoadFigures(String line, Map<String, Object> members) {
  /** Empty when the costs are not those of roads. */
  public static Optional<RoadFigures> of(Study study) {
    return Optional.empty();
  }
}
