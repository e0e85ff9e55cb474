package org.fkso.report.web;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fkso.report.scene.FeatureValues;
import org.fkso.report.scene.Scene;
import org.fkso.study.result.Field;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * For each client, the open sites that it counts on, nearest first, and the next one after them.
 * That is all it takes to tell what the failure of one site does.
 */
final class Assignments {
  /** Client c's entries are {@code start[c] .. start[c + 1] - 1}. */
  final int[] start;

  int[] site = new int[1024];

  /** NaN where the result layers do not give it. */
  double[] cost = new double[1024];

  /** The next site, or -1. */
  final int[] next;

  final double[] nextCost;

  private final Map<String, Integer> siteIndex = new HashMap<>();
  private int clientsRead;

  private Assignments(Scene scene) {
    int count = scene.clients().size();
    start = new int[count + 1];
    next = new int[count];
    nextCost = new double[count];
    for (int i = 0; i < scene.sites().size(); i++) {
      siteIndex.put(scene.sites().get(i).id(), i);
    }
  }

  static Assignments read(
      Scene scene, SimpleFeatureCollection clients, SimpleFeatureCollection links) {
    var result = new Assignments(scene);
    FeatureValues.each(clients, result::add);
    var clientIndex = new HashMap<String, Integer>();
    for (int i = 0; i < scene.clients().size(); i++) {
      clientIndex.put(scene.clients().get(i).id(), i);
    }
    FeatureValues.each(
        links,
        link -> {
          Integer client = clientIndex.get(FeatureValues.text(link, "client"));
          if (client != null) {
            int entry = result.start[client] + (int) FeatureValues.number(link, "rank") - 1;
            if (entry < result.start[client + 1]) {
              result.cost[entry] = FeatureValues.number(link, "cost");
            }
          }
        });
    return result;
  }

  private void add(SimpleFeature client) {
    int end = start[clientsRead];
    int need = FeatureValues.whole(client, Field.NEED);
    for (int rank = 1; rank <= need; rank++) {
      int found = index(client, Field.SITE.column(rank));
      if (found < 0) {
        break;
      }
      if (end == site.length) {
        site = Arrays.copyOf(site, 2 * end);
        cost = Arrays.copyOf(cost, 2 * end);
      }
      site[end] = found;
      Field known = rank == 1 ? Field.FIRST : Field.REACH;
      cost[end++] = rank == 1 || rank == need ? FeatureValues.number(client, known) : Double.NaN;
    }
    next[clientsRead] = index(client, Field.NEXT.column());
    nextCost[clientsRead] = FeatureValues.number(client, Field.NEXT_D);
    start[++clientsRead] = end;
  }

  private int index(SimpleFeature client, String field) {
    Object id = client.getAttribute(field);
    return id == null ? -1 : siteIndex.getOrDefault(id.toString(), -1);
  }
}
