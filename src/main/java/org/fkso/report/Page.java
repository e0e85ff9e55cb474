package org.fkso.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the interactive page as one file, by filling the slots of {@code page.html}. Users' text
 * enters only through {@link PageData}, and the scripts set it only as text.
 */
final class Page {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z.]+)}}");

  private Page() {}

  static void write(Scene scene, Assignments assignments, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    var wording = new Wording(scene);
    String template = resource("page.html");
    Matcher slot = SLOT.matcher(template);
    int from = 0;
    while (slot.find()) {
      out.append(template, from, slot.start());
      String name = slot.group(1);
      switch (name) {
        case "title" -> out.write(Xml.escape(wording.title()));
        case "data" -> PageData.write(scene, wording, assignments, out);
        case "leaflet.js", "leaflet.css" ->
            out.write(resource(LEAFLET + "dist/" + name).replaceAll("//# sourceMappingURL=.*", ""));
        case "leaflet.licence" -> out.write(resource(LEAFLET + "LICENSE"));
        default -> out.write(resource(name));
      }
      from = slot.end();
    }
    out.append(template, from, template.length()).flush();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
