package org.fkso.study.result;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.fkso.Outage;
import org.fkso.SiteLoad;
import org.fkso.distance.road.RoadCosts;
import org.fkso.study.input.SiteRules;
import org.fkso.study.input.Study;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The layer {@code sites}: each site with its own fields, its clients and its outage. */
final class SiteLayer {
  private SiteLayer() {}

  static SimpleFeatureCollection of(Measures measures) {
    Study study = measures.study;
    Service service = measures.service;
    Outages outages = measures.outages;
    SiteRules rules = study.siteRules;
    LayerRecipe layer = LayerRecipe.copying("sites", study.sites);
    layer.add(Field.ID, study.sites.ids()::get);
    layer.addFlag(Field.OPEN, service::isOpen);
    layer.addFlag(Field.EXISTS, rules::exists);
    layer.add(Field.CLIENTS, outages::clients);
    layer.addNumber(Field.WEIGHT, outages::weight);
    layer.add(Field.LOST, site -> outages.of(site).map(Outage::lostClients).orElse(null));
    layer.add(Field.LOST_W, site -> outages.of(site).map(Outage::lostWeight).orElse(null));
    layer.add(Field.BACKUP, site -> outages.of(site).map(Outage::backupClients).orElse(null));
    layer.addNumber(Field.WORST, site -> orNone(outages.of(site).map(Outage::worstDistance)));
    if (study.costs instanceof RoadCosts roads) {
      layer.addNumber(Field.TO_ROAD, roads::siteMetresToRoad);
    }
    layer.add(
        Field.CHOICE, site -> Choice.of(service.isOpen(site), rules.isOpenToday(site)).value());
    rules.prices.ifPresent(prices -> layer.addNumber(Field.PRICE, prices::value));
    if (rules.capacities.isPresent()) {
      IntFunction<Optional<SiteLoad>> load = site -> Optional.ofNullable(measures.loads.get(site));
      layer.addNumber(Field.LOAD, site -> load.apply(site).map(SiteLoad::load).orElse(0.0));
      layer.addNumber(Field.FULL, site -> orNone(load.apply(site).map(SiteLoad::full)));
    }
    return layer.build(study.sites.size());
  }

  private static double orNone(Optional<OptionalDouble> number) {
    return number.orElse(OptionalDouble.empty()).orElse(Double.NaN);
  }
}
