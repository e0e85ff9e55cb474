package org.fkso.study.input.cost;

import java.util.List;
import org.fkso.distance.road.RoadNetwork;
import org.fkso.layer.osm.profile.TravelMode;
import org.fkso.study.input.place.Extent;
import org.jspecify.annotations.Nullable;

/**
 * The roads as one set of options reads them.
 *
 * @param mode null when they are read without one
 * @param lengths the network's lengths, with the roads whose speed is guessed as the marked ones
 * @param leftOutMetres the roads and paths of the layer that are closed to the traveller
 * @param warnings what the planner should know about them
 */
public record RoadGraph(
    RoadNetwork network,
    Extent extent,
    @Nullable TravelMode mode,
    RoadNetwork.RoadLengths lengths,
    double leftOutMetres,
    List<String> warnings) {}
