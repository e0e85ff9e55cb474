package org.fkso.layer.shp;

import java.nio.charset.Charset;
import java.util.Optional;

/** The encodings for which byte 29 of a dBASE header, the language driver, stands. */
final class CodePages {
  private CodePages() {}

  static Optional<Charset> ofLanguageDriver(int driver) {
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
