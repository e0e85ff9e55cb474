package org.fkso.layer.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.table.TextRow;

/**
 * Turns a cell into text. A formula gives its stored result. A number keeps its digits however few
 * are shown, and its format counts only where that changes the meaning: a percentage, a date or
 * time, and leading zeros.
 */
final class CellText {
  private enum Display {
    NUMBER,
    PERCENT,
    DATE,
    ZEROS
  }

  /** Spreadsheets show this many digits of a result, and so hide the error of 0.1 × 3. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LAST_DAY = 2_958_465;
  private static final int SECONDS_PER_DAY = 86_400;

  private final boolean from1904;
  private final Map<Integer, Display> displays = new HashMap<>();

  CellText(boolean from1904) {
    this.from1904 = from1904;
  }

  String of(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return TextRow.strip(Objects.toString(cell.getValue(), ""));
    }
    double value = number.doubleValue();
    if (!Double.isFinite(value) || (value == 0 && number.signum() != 0)) {
      return cell.getRawValue();
    }
    Integer format = cell.getDataFormatId();
    String code = Objects.toString(cell.getDataFormatString(), "");
    Display display =
        format == null ? Display.NUMBER : displays.computeIfAbsent(format, id -> display(id, code));
    boolean whole = number.scale() == 0;
    double shown = cell.getFormula() == null ? value : number.round(SHOWN).doubleValue();
    String text = whole ? number.toString() : FieldType.text(shown);
    return switch (display) {
      case PERCENT ->
          number.round(SHOWN).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
      case DATE -> value >= 0 && value <= LAST_DAY ? date(value) : text;
      case ZEROS ->
          whole && value >= 0
              ? "0".repeat(Math.max(0, code.length() - text.length())) + text
              : text;
      case NUMBER -> text;
    };
  }

  /**
   * The formats with small numbers are built into Excel, and a workbook does not spell them out.
   */
  private static Display display(int id, String code) {
    String bare = code.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "").toLowerCase(Locale.ROOT);
    if (id == 9 || id == 10 || bare.contains("%")) {
      return Display.PERCENT;
    }
    if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47) || bare.matches("[^#?]*[ydhms].*")) {
      return Display.DATE;
    }
    return code.matches("0{2,30}") ? Display.ZEROS : Display.NUMBER;
  }

  /** ISO 8601. A fraction of the first day is a time alone. */
  private String date(double days) {
    LocalDateTime start =
        from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    LocalDateTime at = start.plus(Math.round(days * SECONDS_PER_DAY), ChronoUnit.SECONDS);
    if (days < 1) {
      return at.toLocalTime().toString();
    }
    return at.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? at.toLocalDate().toString()
        : at.toString();
  }
}
