package org.fkso.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;

class MapFilesTest {
  @Test
  void runningOutOfMemoryForAMapSaysThatThePlanWasWritten() {
    Failure failure =
        Failure.of(
            catchThrowable(
                () ->
                    MapFiles.afterThePlan(
                        () -> {
                          throw new OutOfMemoryError("Java heap space");
                        })));

    assertThat(failure.code()).isEqualTo(Failure.BAD_INPUT);
    assertThat(failure.message()).contains("map", "JAVA_OPTS=-Xmx", "The plan itself was written.");
  }
}
