package org.fkso.report.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.report.canvas.Xml;
import org.fkso.report.content.ReportContent;
import org.fkso.report.print.PaperSize;
import org.fkso.report.scene.Scene;
import org.fkso.study.result.PlanResult;

/**
 * Writes the interactive page as one file, by filling the slots of {@code page.html}. Users' text
 * enters only through {@link PageJson}, and the scripts set it only as text; in a drawing it is
 * escaped.
 */
public final class WebPage {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z.]+)}}");

  private WebPage() {}

  /**
   * Writes the page of the scene that was read from this plan. The stream is flushed, not closed.
   */
  public static void write(Scene scene, PlanResult plan, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    var content = new ReportContent(scene);
    String template = resource("page.html");
    Matcher slot = SLOT.matcher(template);
    int from = 0;
    while (slot.find()) {
      out.append(template, from, slot.start());
      String name = slot.group(1);
      switch (name) {
        case "title" -> out.write(Xml.escape(content.wording().title()));
        case "paper" -> out.write(PaperSize.of(plan.figures()).name());
        case "data" ->
            PageJson.write(
                out,
                json -> {
                  new PageChapters(json).write(content);
                  new PageData(scene, json)
                      .write(Assignments.read(scene, plan.clients(), plan.links()));
                });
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
    try (InputStream in = WebPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
