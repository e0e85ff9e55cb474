package org.fkso.layer.base;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The encodings that a {@code .cpg} file or a dBASE header names. */
public final class CodePages {
  private CodePages() {}

  /**
   * The encodings for which a name may stand, in the spellings of ArcGIS, QGIS and GDAL; none when
   * it is not known. Files that are labelled with a national standard often use Windows' additions
   * to it, so those come too.
   */
  public static List<Charset> named(String cpg) {
    String name =
        cpg.toUpperCase(Locale.ROOT)
            .replaceFirst("^(ANSI|OEM|CP|WINDOWS|WIN|MS|DOS)[ _-]?(?=\\d)", "");
    if (name.matches("LDID/\\d{1,3}")) {
      return ofLanguageDriver(Integer.parseInt(name.substring(5))).stream().toList();
    }
    String iso = name.replaceFirst("^(ISO[ _-]?)?8859[ _-]?|^2859(?=\\d$)", "ISO-8859-");
    Stream<String> spellings =
        switch (name.replaceAll("[ _-]", "")) {
          case "UTF8", "65001", "UTF8BOM", "UTF8SIG", "ASCII", "USASCII" -> Stream.of("UTF-8");
          case "SJIS", "SHIFTJIS", "932", "MSKANJI" -> Stream.of("windows-31j", "x-SJIS_0213");
          case "EUCJP", "EUC", "UJIS", "20932", "51932" -> Stream.of("EUC-JP", "x-eucJP-Open");
          case "GB2312", "GBK", "EUCCN", "936", "54936" -> Stream.of("GBK", "GB18030");
          case "EUCKR", "UHC", "KSC5601", "KSC56011987", "949", "51949" ->
              Stream.of("x-windows-949");
          case "BIG5", "950" -> Stream.of("x-windows-950", "Big5-HKSCS");
          case "TIS620", "874" -> Stream.of("x-windows-874");
          case "1361" -> Stream.of("x-Johab");
          case "KOI8R", "20866" -> Stream.of("KOI8-R");
          case "KOI8U", "21866" -> Stream.of("KOI8-U");
          case "MACINTOSH", "MAC", "10000" -> Stream.of("x-MacRoman");
          case "10007" -> Stream.of("x-MacCyrillic");
          case "10029" -> Stream.of("x-MacCentralEurope");
          case "28603" -> Stream.of("ISO-8859-13");
          case "28605", "LATIN9" -> Stream.of("ISO-8859-15");
          default ->
              Stream.of("windows-" + name, "MS" + name, "IBM" + name, "CP" + name, iso, name);
        };
    List<Charset> known =
        spellings
            .filter(
                spelling ->
                    spelling.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(spelling))
            .map(Charset::forName)
            .distinct()
            .toList();
    return known.isEmpty() ? TableCharset.named(iso).stream().toList() : known;
  }

  /** The encoding for which byte 29 of a dBASE header, the language driver, stands. */
  public static Optional<Charset> ofLanguageDriver(int driver) {
    String name =
        switch (driver) {
          case 1, 9, 11, 13, 15, 17, 21, 24, 25, 27 -> "IBM437";
          case 2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55 -> "IBM850";
          case 3, 87, 88, 89 -> "windows-1252";
          case 4 -> "x-MacRoman";
          case 8, 23, 102 -> "IBM865";
          case 19, 123 -> "windows-31j";
          case 28, 108 -> "IBM863";
          case 31, 34, 35, 64, 100, 135 -> "IBM852";
          case 36 -> "IBM860";
          case 38, 101 -> "IBM866";
          case 77, 122 -> "GBK";
          case 78, 121 -> "x-windows-949";
          case 79, 120 -> "x-windows-950";
          case 80, 124 -> "x-windows-874";
          case 103 -> "IBM861";
          case 106, 134 -> "x-IBM737";
          case 107, 136 -> "IBM857";
          case 125 -> "windows-1255";
          case 126 -> "windows-1256";
          case 150 -> "x-MacCyrillic";
          case 151 -> "x-MacCentralEurope";
          case 200 -> "windows-1250";
          case 201 -> "windows-1251";
          case 202 -> "windows-1254";
          case 203 -> "windows-1253";
          case 204 -> "windows-1257";
          default -> null;
        };
    return Optional.ofNullable(name).filter(Charset::isSupported).map(Charset::forName);
  }
}
