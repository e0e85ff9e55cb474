package org.fkso.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.imageio.ImageIO;

/** A local server of blank tiles, and of one page under any other name. */
final class TileServer implements AutoCloseable {
  /** The Referer of each request for a tile; "null" for none. */
  final BlockingQueue<String> referers = new LinkedBlockingQueue<>();

  volatile String page = "";

  private final HttpServer server;

  TileServer() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  String origin() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  String tiles() {
    return origin() + "{z}/{x}/{y}.png";
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      boolean tile = exchange.getRequestURI().getPath().matches("/\\d+/\\d+/\\d+\\.png");
      exchange.getResponseHeaders().add("Content-Type", tile ? "image/png" : "text/html");
      exchange.sendResponseHeaders(200, 0);
      if (tile) {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", png);
        png.writeTo(exchange.getResponseBody());
        referers.add(String.valueOf(exchange.getRequestHeaders().getFirst("Referer")));
      } else {
        exchange.getResponseBody().write(page.getBytes(UTF_8));
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
