package org.fkso.layer.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a matrix is read for.
 *
 * @param columns the value of {@code --matrix-columns}
 * @param noRoute the value of {@code --no-route}, or NaN
 */
public record MatrixRequest(
    List<String> clientIds,
    List<String> siteIds,
    Geography geography,
    @Nullable String columns,
    double noRoute) {

  /** What the layers know of where a client and a site lie. */
  public enum Nearness {
    ONE_PLACE,
    NEAR,
    APART,
    UNKNOWN
  }

  /** Answers by the positions of the ids. */
  public interface Geography {
    Nearness of(int client, int site);
  }
}
