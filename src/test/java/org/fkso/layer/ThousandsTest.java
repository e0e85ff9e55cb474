package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.fkso.layer.matrix.Matrix;
import org.fkso.layer.table.NumberText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThousandsTest extends FileCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # The column decides.
          id,pop/a,"1,250"/b,"2,000,000" | 1250.0 |
          id,pop/a,1.250/b,2.000.000 | 1250.0 |
          id;pop/a;1.250/b;1.234,5 | 1250.0 |
          id,pop/a,"1,250"/b,"12,34,567" | 1250.0 |
          id,pop/a,1.250/b,0.125 | 1.25 |
          id,pop/a,"1,250"/b,"0,5" | 1.25 |
          id,pop/a,"1,251"/b,80 | 1251.0 | read as 1251
          # The rest of the file decides.
          pop,lon,lat/"1,250",9.5,47.1 | 1250.0 | read as 1250
          pop,lon,lat/"1,250",9.502,47.101 | 1250.0 | read as 1250
          pop,lon,lat/421.878,"8,54","47,37" | 421878.0 | read as 421878
          pop;lon;lat/1.234;9,5;47,125 | 1234.0 | read as 1234
          pop;lon;lat/1.234;9.5;47.125 | 1.234 |
          pop;lon;lat/1,234;9.5;47.125 | 1234.0 | read as 1234
          pop,lon,lat/421.878,9.5,47.1/116.906,9.5,47.1/950,9.5,47.1 | 421.878 | read as 421.878
          # Codes and words do not.
          id,zones,pop,x/"1,5","1,2",1.234,0.5/b,none of them,2.5,1 | 1.234 |
          # Nothing decides.
          id,pop/a,421.878/b,950 | 421.878 | read as 421.878
          id;pop/a;1,234 | 1.234 | read as 1.234
          id,pop/a,"1,234" | 1,234 | stays text
          """)
  void aMarkBeforeThreeDigitsGoesByTheOtherCells(String lines, String first, String warning)
      throws IOException {
    var table = read(file("a.csv", lines.replace('/', '\n') + "\n"));
    assertThat(column(table, "pop").get(0)).hasToString(first);
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(said -> said.contains(warning));
  }

  @Test
  void aMatrixIsDecidedByItsLastRowToo() throws IOException {
    List<String> sites = new Random(1).ints(500).mapToObj(id -> "s" + id).toList();
    StringBuilder text = new StringBuilder("client,site,metres\n");
    sites.stream().skip(1).forEach(site -> text.append("a,").append(site).append(",1.001\n"));
    text.append("a,").append(sites.get(0)).append(",1.000.500\n");
    var request = MatrixTest.request(List.of("a"), sites);
    Matrix matrix = Matrix.read(file("m.csv", text.toString()), null, request, warnings::add);
    assertThat(matrix.costs()).containsOnly(1001, 1_000_500);
    assertThat(warnings).isEmpty();
  }

  @Test
  void shortNumbersAreReadToTheLastBit() {
    Random random = new Random(2);
    for (int round = 0; round < 20_000; round++) {
      String digits = Long.toString(random.nextLong(1L << (1 + random.nextInt(60))));
      int point = random.nextInt(digits.length() + 1);
      String cell = digits.substring(0, point) + "." + digits.substring(point);
      assertThat(NumberText.parse(cell)).as(cell).isEqualTo(Double.parseDouble(cell));
    }
  }
}
