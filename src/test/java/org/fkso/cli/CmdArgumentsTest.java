package org.fkso.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CmdArgumentsTest {
  @Test
  void splitsAtSpacesOutsideQuotes() {
    assertThat(CmdArguments.split(" --out=\"my plans\"\\a.gpkg \t--bands 4,6  \"\" 98% "))
        .containsExactly("--out=my plans\\a.gpkg", "--bands", "4,6", "", "98%");
    assertThat(CmdArguments.split("  ")).isEmpty();
  }

  @Test
  void backslashesArePlainExceptBeforeAQuote() {
    assertThat(CmdArguments.split("\\\\host\\gis\\ \"C:\\a b\\\\\" a\\\\\\\"b \"say \"\"hi\"\"\""))
        .containsExactly("\\\\host\\gis\\", "C:\\a b\\", "a\\\"b", "say \"hi\"");
  }

  @Test
  void aPatternMayStandInAnyQuotesOrNone() {
    assertThat(CmdArguments.split("h*.shp \"h*.shp\" 'h*.shp' 's-Hertogenbosch'"))
        .containsExactly("h*.shp", "h*.shp", "h*.shp", "'s-Hertogenbosch'");
  }
}
