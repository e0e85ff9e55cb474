package org.fkso.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The plan as the JSON that the page's scripts read; clients are stored by column to keep it small.
 * Whatever depends on comparing a cost with the radius is decided here, before costs are rounded.
 */
final class PageData {
  private static final int BARS = 20;
  private static final MathContext SHOWN = new MathContext(6, RoundingMode.CEILING);

  private final Scene scene;
  private final JsonGenerator json;
  private final Screen screen;

  private PageData(Scene scene, JsonGenerator json) {
    this.scene = scene;
    this.json = json;
    screen = new Screen(scene);
  }

  static void write(Scene scene, Wording wording, Assignments assignments, Writer out)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setCharacterEscapes(new NoMarkup());
      var data = new PageData(scene, json);
      json.writeStartObject();
      data.words(wording);
      data.legend();
      data.histogram();
      data.clients(assignments);
      data.sites();
      data.ground();
      json.writeEndObject();
    }
  }

  private void words(Wording wording) throws IOException {
    json.writeStringField("unit", scene.figures().unit());
    json.writeBooleanField("weighted", wording.weighted());
    json.writeStringField("proof", wording.proof());
    json.writeStringField("meaning", wording.meaning());
    json.writeStringField("outage", wording.outage());
    json.writeBooleanField("marksNeed", !scene.needingBackup().isEmpty());
    json.writeStringField("credit", scene.credit());
    strings("warnings", scene.figures().warnings());
    json.writeArrayFieldStart("facts");
    for (Wording.Fact fact : wording.facts()) {
      json.writeArray(new String[] {fact.value(), fact.label()}, 0, 2);
    }
    json.writeEndArray();
  }

  private void legend() throws IOException {
    json.writeObjectFieldStart("colours");
    json.writeStringField("ink", Palette.hex(Palette.INK));
    json.writeStringField("muted", Palette.hex(Palette.MUTED));
    json.writeStringField("road", Palette.hex(Palette.ROAD));
    json.writeStringField("outlier", Palette.hex(Palette.OUTLIER));
    json.writeEndObject();
    ReachScale scale = scene.reachScale();
    json.writeArrayFieldStart("classes");
    for (int i = 0; i < scale.size(); i++) {
      json.writeStartObject();
      json.writeStringField("label", scale.label(i));
      json.writeStringField("colour", Palette.hex(scale.colour(i)));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Equal bars from 0 to the radius. */
  private void histogram() throws IOException {
    double radius = scene.figures().radius();
    int bars = radius > 0 ? BARS : 1;
    int[] counts = new int[bars];
    double[] weights = new double[bars];
    for (Client client : scene.clients()) {
      if (client.served()) {
        int bar = (int) Math.ceil(client.reach() / radius * bars) - 1;
        bar = Math.max(0, Math.min(bars - 1, bar));
        counts[bar]++;
        weights[bar] += client.weight();
      }
    }
    ReachScale scale = scene.reachScale();
    json.writeArrayFieldStart("bars");
    for (int bar = 0; bar < bars; bar++) {
      json.writeStartObject();
      json.writeNumberField("to", radius * ((bar + 1.0) / bars));
      json.writeNumberField("clients", counts[bar]);
      json.writeNumberField("weight", weights[bar]);
      json.writeNumberField("class", scale.classOf(radius * (bar + 0.5) / bars));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void clients(Assignments to) throws IOException {
    List<Client> clients = scene.clients();
    int count = clients.size();
    ReachScale scale = scene.reachScale();
    List<Point2D.Double> at = clients.stream().map(screen::of).toList();
    json.writeObjectFieldStart("clients");
    strings("id", clients.stream().map(Client::id).toList());
    column("x", count, i -> at.get(i).x);
    column("y", count, i -> at.get(i).y);
    column("need", count, i -> clients.get(i).need());
    column("weight", count, i -> clients.get(i).weight());
    column("reach", count, i -> shown(clients.get(i).reach()));
    column(
        "class", count, i -> clients.get(i).served() ? scale.classOf(clients.get(i).reach()) : -1);
    column("count", count, i -> to.start[i + 1] - to.start[i]);
    column("site", to.start[count], i -> to.site[i]);
    column("cost", to.start[count], i -> shown(to.cost[i]));
    column("next", count, i -> to.next[i]);
    column("nextCost", count, i -> shown(to.nextCost[i]));
    column("nextWithin", count, i -> to.nextCost[i] <= scene.figures().radius() ? 1 : 0);
    json.writeEndObject();
  }

  private void sites() throws IOException {
    json.writeArrayFieldStart("sites");
    for (Site site : scene.sites()) {
      Point2D.Double at = screen.of(site);
      json.writeStartObject();
      json.writeStringField("id", site.id());
      json.writeStringField("name", site.name());
      field("x", at.x);
      field("y", at.y);
      json.writeBooleanField("open", site.open());
      if (site.open()) {
        json.writeStringField("label", site.label());
        json.writeBooleanField("existing", site.existing());
        field("clients", site.clients());
        field("weight", site.weight());
        field("lost", site.lost());
        field("lostWeight", site.lostWeight());
        field("backup", site.backup());
        field("worst", site.worst());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void ground() throws IOException {
    json.writeBooleanField("mercator", screen.mercator());
    json.writeNumberField("step", screen.step());
    double[] home = screen.home();
    column("home", home.length, i -> home[i]);
    lines("roads", scene.roads(), false);
    json.writeArrayFieldStart("coverage");
    for (int i = 0; i < scene.coverage().size(); i++) {
      json.writeStartObject();
      json.writeStringField("label", Palette.COVERAGE_LABELS.get(i));
      json.writeStringField("colour", Palette.hex(Palette.COVERAGE.get(i)));
      lines("rings", scene.coverage().get(i), true);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Each line as its first x and y, then the change to each further vertex. */
  private void lines(String name, List<double[]> lines, boolean rings) throws IOException {
    json.writeArrayFieldStart(name);
    for (double[] line : lines) {
      long[] steps = screen.steps(line, rings);
      json.writeArray(steps, 0, steps.length);
    }
    json.writeEndArray();
  }

  private void strings(String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  private void column(String name, int count, IntToDoubleFunction value) throws IOException {
    json.writeArrayFieldStart(name);
    for (int i = 0; i < count; i++) {
      number(value.applyAsDouble(i));
    }
    json.writeEndArray();
  }

  private void field(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
  }

  private void number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  private static double shown(double cost) {
    return Double.isFinite(cost) ? BigDecimal.valueOf(cost).round(SHOWN).doubleValue() : cost;
  }

  /** Without a literal {@code <}, no text can end the script element or open a comment in it. */
  private static final class NoMarkup extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return null;
    }
  }
}
