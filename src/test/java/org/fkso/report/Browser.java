package org.fkso.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Headless Chromium, driven through its DevTools pipe so that clicks are real ones. It resolves no
 * host name, so a page that called a server would be seen to try and would reach none.
 */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Chromium reads commands from descriptor 3 and answers on 4, which Java cannot open for it. */
  private static final String START =
      """
      exec chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --no-first-run \
        --disable-background-networking --disable-component-update --no-proxy-server \
        --host-resolver-rules='MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' --hide-scrollbars \
        --remote-debugging-pipe --user-data-dir="$1" about:blank 3<&0 4>&1 >/dev/null 2>&1
      """;

  /** What the open page asked for, itself included, and the errors that it raised. */
  final List<String> requests = new ArrayList<>();

  final List<String> errors = new ArrayList<>();

  private final Process process;
  private String session;
  private int sent;
  private boolean loaded;

  Browser(Path profile) throws IOException {
    process = new ProcessBuilder("sh", "-c", START, "sh", profile.toString()).start();
    String tab = send("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        send("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
      send(domain + ".enable", Map.of());
    }
    resize(1400, 900);
  }

  void resize(int width, int height) throws IOException {
    send(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void open(Path page) throws IOException {
    open(page.toUri().toString());
  }

  void open(String address) throws IOException {
    requests.clear();
    errors.clear();
    loaded = false;
    send("Page.navigate", Map.of("url", address));
    while (!loaded) {
      receive();
    }
  }

  JsonNode run(String script) throws IOException {
    JsonNode answer =
        send(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    assertThat(answer.has("exceptionDetails")).as("%s gave %s", script, answer).isFalse();
    return answer.at("/result/value");
  }

  String text(String selector) throws IOException {
    return run(element(selector) + ".innerText").asText();
  }

  int count(String selector) throws IOException {
    return run("document.querySelectorAll(" + quoted(selector) + ").length").asInt();
  }

  /** Clicks the middle of an element. */
  void click(String selector) throws IOException {
    run(element(selector) + ".scrollIntoView({block: 'center'})");
    JsonNode box = run(element(selector) + ".getBoundingClientRect().toJSON()");
    double x = box.get("x").asDouble() + box.get("width").asDouble() / 2;
    double y = box.get("y").asDouble() + box.get("height").asDouble() / 2;
    for (String type : List.of("mousePressed", "mouseReleased")) {
      send(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
  }

  void type(String selector, String text) throws IOException {
    run(element(selector) + ".focus(); " + element(selector) + ".select()");
    send("Input.insertText", Map.of("text", text));
  }

  void press(String key) throws IOException {
    send("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", key));
  }

  /** A PNG of the window. */
  byte[] screenshot() throws IOException {
    return send("Page.captureScreenshot", Map.of()).get("data").binaryValue();
  }

  /** The page as a PDF, with the header and footer that a browser adds unless told not to. */
  byte[] print() throws IOException {
    return send("Page.printToPDF", Map.of("displayHeaderFooter", true, "preferCSSPageSize", true))
        .get("data")
        .binaryValue();
  }

  private static String element(String selector) throws IOException {
    return "document.querySelector(" + quoted(selector) + ")";
  }

  private static String quoted(String text) throws IOException {
    return JSON.writeValueAsString(text);
  }

  private JsonNode send(String method, Map<String, Object> parameters) throws IOException {
    var message =
        new HashMap<String, Object>(Map.of("id", ++sent, "method", method, "params", parameters));
    if (session != null) {
      message.put("sessionId", session);
    }
    process.getOutputStream().write((JSON.writeValueAsString(message) + "\0").getBytes(UTF_8));
    process.getOutputStream().flush();
    JsonNode answer = receive();
    while (answer.path("id").asInt() != sent) {
      answer = receive();
    }
    assertThat(answer.has("error")).as("%s gave %s", method, answer.get("error")).isFalse();
    return answer.get("result");
  }

  private JsonNode receive() throws IOException {
    var bytes = new ByteArrayOutputStream();
    for (int b = process.getInputStream().read(); b != 0; b = process.getInputStream().read()) {
      if (b < 0) {
        throw new EOFException("Chromium ended, or is not installed");
      }
      bytes.write(b);
    }
    JsonNode message = JSON.readTree(bytes.toByteArray());
    switch (message.path("method").asText()) {
      case "Page.loadEventFired" -> loaded = true;
      case "Network.requestWillBeSent" -> requests.add(message.at("/params/request/url").asText());
      case "Runtime.exceptionThrown" -> errors.add(message.toString());
      case "Log.entryAdded" -> {
        if (message.at("/params/entry/level").asText().equals("error")) {
          errors.add(message.toString());
        }
      }
      default -> {}
    }
    return message;
  }

  /** Closing the pipe ends Chromium. */
  @Override
  public void close() throws IOException {
    List<ProcessHandle> children = process.descendants().toList();
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
