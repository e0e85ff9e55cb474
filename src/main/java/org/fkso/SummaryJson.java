package org.fkso;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A summary as JSON. Scripts depend on these keys: add to them, and change none. */
final class SummaryJson {
  private static final int FORMAT = 1;
  private static final JsonFactory FACTORY = new JsonFactory();

  private interface Members {
    void write(SummaryJson to) throws IOException;
  }

  private final JsonGenerator json;

  private SummaryJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(Summary summary) {
    return object(to -> to.plan(summary));
  }

  static String of(List<Summary> sweep) {
    return object(to -> to.sweep(sweep));
  }

  private static String object(Members members) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      members.write(new SummaryJson(json));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void sweep(List<Summary> plans) throws IOException {
    json.writeStringField("command", Command.SWEEP.cliName());
    json.writeBooleanField("stopped", plans.stream().anyMatch(Summary::stopped));
    json.writeArrayFieldStart("plans");
    for (Summary plan : plans) {
      json.writeRawValue(of(plan));
    }
    json.writeEndArray();
  }

  private void plan(Summary plan) throws IOException {
    json.writeStringField("command", plan.command().cliName());
    whole("k", plan.k());
    json.writeNumberField("radius", plan.radius());
    number("lower_bound", plan.lowerBound());
    whole("sites_lower_bound", plan.sitesLowerBound());
    number("weight_upper_bound", plan.weightUpperBound());
    number("gap", plan.gap());
    json.writeFieldName("optimal");
    if (plan.gap().isPresent()) {
      json.writeBoolean(plan.optimal());
    } else {
      json.writeNull();
    }
    whole("guarantee", plan.guarantee());
    json.writeStringField("unit", plan.unit());
    texts("opened", plan.opened());
    json.writeNumberField("served_clients", plan.servedClients());
    weight("served_weight", plan.exactServedWeight);
    weight("total_weight", plan.exactTotalWeight);
    json.writeNumberField("outliers", plan.outliers());
    json.writeNumberField("unreachable", plan.unreachable());
    json.writeNumberField("largest_reach", plan.largestReach());
    json.writeBooleanField("stopped", plan.stopped());
    json.writeNumberField("seconds", plan.seconds());
    texts("warnings", plan.warnings());
    outages(plan.outages());
    options(plan.options);
    json.writeStringField("version", Fkso.version());
  }

  private void outages(List<Outage> outages) throws IOException {
    json.writeArrayFieldStart("outages");
    for (Outage outage : outages) {
      json.writeStartObject();
      json.writeStringField("site", outage.site());
      json.writeNumberField("lost_clients", outage.lostClients());
      weight("lost_weight", BigDecimal.valueOf(outage.lostWeight()));
      json.writeNumberField("backup_clients", outage.backupClients());
      number("worst_distance", outage.worstDistance());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void options(Options options) throws IOException {
    json.writeObjectFieldStart("options");
    for (Option option : Option.values()) {
      // The threads have no bearing on the plan.
      if (options.isSet(option) && option != Option.THREADS) {
        json.writeStringField(option.cliName(), options.text(option));
      }
    }
    json.writeEndObject();
  }

  private void number(String key, OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(key, value.getAsDouble());
    } else {
      json.writeNullField(key);
    }
  }

  private void whole(String key, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(key, value.getAsInt());
    } else {
      json.writeNullField(key);
    }
  }

  private void weight(String key, BigDecimal value) throws IOException {
    json.writeFieldName(key);
    json.writeNumber(Words.plain(value));
  }

  private void texts(String key, List<String> values) throws IOException {
    json.writeArrayFieldStart(key);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
