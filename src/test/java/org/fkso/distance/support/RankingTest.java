package org.fkso.distance.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.model.Nearest;
import org.junit.jupiter.api.Test;

class RankingTest {
  @Test
  void listsOfAnyLengthHoldTheCheapestSitesAndTheLowerOnATie() {
    Random random = new Random(1);
    double[] costs = random.ints(90, 0, 30).asDoubleStream().toArray();
    List<Integer> sites = new ArrayList<>(IntStream.range(0, costs.length).boxed().toList());
    List<Integer> sorted = sites.stream().sorted(Comparator.comparing(i -> costs[i])).toList();
    int[] counts = IntStream.range(0, 100).toArray();
    Ranking ranking = new Ranking(counts, costs.length);
    for (int client = 0; client < counts.length; client++) {
      Collections.shuffle(sites, random);
      for (int site : sites) {
        ranking.offer(client, site, costs[site]);
      }
    }
    Nearest nearest = ranking.toNearest();
    for (int client = 0; client < counts.length; client++) {
      assertEquals(Math.min(client, costs.length), nearest.count(client));
      for (int rank = 0; rank < nearest.count(client); rank++) {
        assertEquals(sorted.get(rank), nearest.site(client, rank));
        assertEquals(costs[sorted.get(rank)], nearest.cost(client, rank));
      }
    }
  }
}
