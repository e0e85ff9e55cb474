package org.fkso.layer.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Map;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Request;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a server says beside the features, to notice that it sent only some of them:
 * ArcGIS's {@code exceededTransferLimit}, the counts of WFS and OGC API, or a link to a next page.
 */
final class DownloadSigns {
  private static final String LIMIT = "exceededTransferLimit";

  private final JsonParser json;
  private boolean exceeded;
  private boolean nextPage;
  private long matched = -1;
  private String counter = "";
  private String error = "";

  DownloadSigns(JsonParser json) {
    this.json = json;
  }

  /** Takes the member at whose value the stream stands, if it is one of these. */
  boolean readMember(String member) throws IOException {
    switch (member) {
      case LIMIT -> exceeded = json.getValueAsBoolean();
      case "numberMatched", "totalFeatures" -> {
        matched = json.getValueAsLong(matched);
        counter = member;
      }
      case "links", "error" -> readNested();
      default -> {
        return false;
      }
    }
    json.skipChildren();
    return true;
  }

  private void readNested() throws IOException {
    for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token == JsonToken.VALUE_STRING) {
        nextPage |= "rel".equals(json.currentName()) && json.getText().equals("next");
        error = "message".equals(json.currentName()) ? json.getText() : error;
      }
    }
  }

  /** Takes the properties of a collection. */
  void readProperties(Map<String, @Nullable Object> properties) {
    if (properties.containsKey(LIMIT)) {
      exceeded = String.valueOf(properties.get(LIMIT)).equals("true");
    }
  }

  /** What the server answered in place of features, to follow a clause; empty if nothing. */
  String error() {
    return error.isEmpty() ? "" : ": it holds the server's error " + Names.quote(error);
  }

  void warnIfCutShort(Request request, int rows) {
    String sign;
    if (exceeded) {
      sign = LIMIT + " is true";
    } else if (matched > rows) {
      sign = counter + " is " + matched;
    } else if (nextPage && matched < 0) {
      sign = "it links to a next page";
    } else {
      return;
    }
    request
        .warnings()
        .accept(
            "%s was cut short by the server: it has %s of the features, and %s. Download the rest page by page, or export the whole layer."
                .formatted(request.file(), rows, sign));
  }
}
