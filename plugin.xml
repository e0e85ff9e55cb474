<?xml version="1.0" encoding="UTF-8"?>
<!-- The GeoTools processes and the QGIS tools are built from this file; docs/plugin.md gives its format.
     GeneratedFilesTest writes the parameters from the declarations of the options. -->
<plugin format="1" id="fkso" name="FkSO" version="0.1.0">

  <!-- generated: groups -->
  <group id="from-clients">
    <parameter name="clients" type="layer" label="Clients" topic="Layers" required="true"
        help="The places to serve. A line or polygon stands for a point on it."/>
    <parameter name="sites" type="layer" label="Sites" topic="Layers"
        help="The places where a site could open, and those that are open already."/>
  </group>
  <group id="from-site-grid">
    <parameter name="site-grid" type="text" label="Spacing of a grid of sites" topic="Layers" unit="metres" advanced="true"
        help="In place of a layer of sites: candidates this far apart (500, 2km) over the clients' area."/>
  </group>
  <group id="from-need">
    <parameter name="need" type="number-or-field" of="clients" label="Sites each client needs" topic="The question" default="1"
        help="How many open sites a client must have within the radius: a number, or a field."/>
    <parameter name="weight" type="field" of="clients" label="Weight" topic="The question"
        help="Field of the clients with people or demand. Without it, each is 1."/>
    <parameter name="serve" type="text" label="Weight to serve" topic="The question" default="100%"
        help="The least weight to serve: a share such as 95%, or a weight."/>
    <parameter name="existing" type="field" of="sites" label="Existing sites" topic="The question"
        help="Field of the sites that marks those open already: 1, true or yes."/>
  </group>
  <group id="from-outliers">
    <parameter name="outliers" type="text" label="Weight to leave out" topic="The question" advanced="true"
        help="The most weight to leave out, in place of the weight to serve."/>
  </group>
  <group id="from-existing-sites">
    <parameter name="existing-sites" type="layer" label="Layer of existing sites" topic="Further rules" advanced="true"
        help="Today's sites, where they are in a layer of their own."/>
    <parameter name="standards" type="table" label="Further standards" topic="Further rules" advanced="true"
        help="A table of further standards: name, radius, need, serve, where and group."/>
    <parameter name="group" type="field" of="clients" label="Serve within each" topic="Further rules" advanced="true"
        help="The weight to serve holds within each value of this field, such as each district."/>
    <parameter name="must" type="field" of="clients" label="Clients that must be served" topic="Further rules" advanced="true"
        help="Field of the clients that marks those who are never outliers: 1, true or yes."/>
    <parameter name="price" type="number-or-field" of="sites" label="Price of a site" topic="Further rules" advanced="true"
        help="What opening a site costs. Existing sites cost nothing."/>
  </group>
  <group id="from-close">
    <parameter name="close" type="integer" label="Existing sites that may close" topic="Further rules" default="0" min="0" advanced="true"
        help="Up to N existing sites may close. With k unchanged, that moves them."/>
  </group>
  <group id="from-capacity">
    <parameter name="capacity" type="number-or-field" of="sites" label="Capacity of a site" topic="Further rules" advanced="true"
        help="The most load that a site takes. An empty cell is no limit."/>
    <parameter name="load" type="number-or-field" of="clients" label="Load of a client" topic="Further rules" advanced="true"
        help="What a client puts on each site that it counts on. Without it: its weight."/>
    <parameter name="matrix" type="table" label="Cost matrix" topic="Costs" advanced="true"
        help="Your own costs: a table with a row per client id, site id and cost."/>
    <parameter name="metric" type="choice" label="Straight distance" topic="Costs" default="geodesic" choices="geodesic planar" advanced="true"
        help="Straight distance: metres on the WGS 84 ellipsoid, or in the clients' own coordinates."/>
    <parameter name="matrix-columns" type="text" label="Columns of the matrix" topic="Costs" advanced="true"
        help="The matrix's columns of client id, site id and cost, where they are not found."/>
    <parameter name="no-route" type="number" label="Value for no route" topic="Costs" advanced="true"
        help="The cost by which the matrix says that there is no route."/>
    <parameter name="site-delay" type="number-or-text" of="sites" label="Turnout time" topic="Costs" unit="cost" advanced="true"
        help="Added to every trip from a site: in the costs' unit, with its own (90s), or a field."/>
    <parameter name="roads" type="lines" label="Roads" topic="Roads"
        help="Measure along this line layer or .osm.pbf."/>
    <parameter name="speed" type="number-or-field" of="roads" label="Speed" topic="Roads" unit="speed"
        help="Count minutes: at N km/h, by a field, or with auto by OpenStreetMap's limits and classes."/>
    <parameter name="mode" type="choice" label="Who travels" topic="Roads" choices="car foot emergency"
        help="Who travels, on roads with OpenStreetMap's classes. For an .osm.pbf it is car."/>
    <parameter name="barriers" type="layer" label="Barriers" topic="Roads" advanced="true"
        help="Roads are closed where they meet these points, lines or polygons."/>
    <parameter name="roads-crs" type="crs" label="Coordinate system of the roads" topic="Roads" advanced="true"
        help="Sets or overrides the roads' coordinate system."/>
    <parameter name="oneway" type="field" of="roads" label="One-way field" topic="Roads" advanced="true"
        help="Field of the roads: yes, true, 1 or FT run with the line; -1, reverse or TF against it."/>
    <parameter name="direction" type="choice" label="Direction of travel" topic="Roads" default="from-site" choices="from-site to-site" advanced="true"
        help="Which way the trip goes on one-way roads."/>
    <parameter name="default-speed" type="number" label="Speed where empty" topic="Roads" min="0.1" unit="speed" advanced="true"
        help="The speed where its field is empty. When given, also that on the way to a road."/>
    <parameter name="join-tolerance" type="number" label="Join gaps up to" topic="Roads" default="0" min="0" unit="metres" advanced="true"
        help="Join roads across gaps of up to N metres."/>
    <parameter name="join-crossings" type="flag" label="Join roads where they cross" topic="Roads" default="false" advanced="true"
        help="Join roads wherever they cross, so none is a bridge."/>
    <parameter name="speed-unit" type="choice" label="Unit of speeds" topic="Roads" choices="kmh mph" advanced="true"
        help="The unit of speeds that are bare numbers. Without it: kmh, or mph by the field's name."/>
    <parameter name="road-time" type="field" of="roads" label="Minutes along a road" topic="Roads" advanced="true"
        help="Field of the roads with the minutes along each line, in place of a speed."/>
    <parameter name="road-time-back" type="field" of="roads" label="Minutes against a road" topic="Roads" advanced="true"
        help="Field of the roads with the minutes against each line."/>
    <parameter name="oneway-codes" type="text" label="One-way codes" topic="Roads" advanced="true"
        help="Other codes of the one-way field: 2=both,3=with,4=against,5=closed."/>
    <parameter name="levels" type="text" label="Fields with levels" topic="Roads" advanced="true"
        help="Two fields of the roads. Line ends join only at equal levels."/>
    <parameter name="join-nearest" type="flag" label="Join points to the nearest road" topic="Roads" default="false" advanced="true"
        help="Join each point to the nearest road, even if that is cut off."/>
    <parameter name="show-roads" type="flag" label="Write the roads as understood" topic="Roads" default="false" advanced="true"
        help="Also write the network as FkSO understood it, and each point's way to it."/>
    <parameter name="default-need" type="integer" label="Need where empty" topic="Reading the layers" min="1" max="1000" advanced="true"
        help="The need of a client whose need field is empty, which is otherwise an error."/>
    <parameter name="default-weight" type="number" label="Weight where empty" topic="Reading the layers" min="0" advanced="true"
        help="The weight of a client whose weight field is empty, which is otherwise an error."/>
    <parameter name="client-id" type="field" of="clients" label="Client id" topic="Reading the layers" advanced="true"
        help="Field with the clients' ids. Without it: id, or the row number."/>
    <parameter name="site-id" type="field" of="sites" label="Site id" topic="Reading the layers" advanced="true"
        help="Field with the sites' ids. Without it: id, or the row number."/>
    <parameter name="clients-crs" type="crs" label="Coordinate system of the clients" topic="Reading the layers" advanced="true"
        help="Sets or overrides the clients' coordinate system: EPSG:25832."/>
    <parameter name="sites-crs" type="crs" label="Coordinate system of the sites" topic="Reading the layers" advanced="true"
        help="Sets or overrides the sites' coordinate system."/>
    <parameter name="allow-far" type="flag" label="Allow layers that lie far apart" topic="Reading the layers" default="false" advanced="true"
        help="Go on although the layers lie far apart, as a wrong coordinate system makes them."/>
    <parameter name="skip-empty" type="flag" label="Skip rows with no shape" topic="Reading the layers" default="false" advanced="true"
        help="Leave out the clients and sites that have no shape."/>
    <parameter name="before" type="field" of="sites" label="Network to compare with" topic="The study" advanced="true"
        help="Field of the sites that marks the network to compare with. Without it: the existing one."/>
    <parameter name="report-by" type="field" of="clients" label="Report by" topic="The study" advanced="true"
        help="Give the figures for each value of this field of the clients."/>
    <parameter name="districts" type="flag" label="Write districts" topic="The study" default="false" advanced="true"
        help="Also write the area that each open site reaches first."/>
    <parameter name="bands" type="text" label="Bands" topic="The study" unit="cost" advanced="true"
        help="Also write the areas within each of these costs of an open site: 4,6,8."/>
    <parameter name="title" type="text" label="Title" topic="The study" advanced="true"
        help="The title of reports and maps."/>
    <parameter name="nouns" type="text" label="Words for clients and sites" topic="The study" advanced="true"
        help="Your own words for clients and sites, in the plural: homes,stations."/>
    <parameter name="paper" type="choice" label="Paper" topic="The study" default="a4" choices="a4 letter" advanced="true"
        help="The paper of a PDF report."/>
  </group>
  <group id="from-method">
    <parameter name="method" type="choice" label="Method" topic="Effort" default="auto" choices="auto round-or-cut" advanced="true"
        help="The best plan and bound that FkSO can find, or the round-or-cut algorithm alone."/>
  </group>
  <group id="from-gap">
    <parameter name="gap" type="text" label="Good enough gap" topic="Effort" advanced="true"
        help="Stop once the plan is proven this close to the best, such as 1%."/>
    <parameter name="time-limit" type="number" label="Time limit" topic="Effort" min="0.1" unit="seconds" advanced="true"
        help="Keep improving until N seconds after the start. Without it, the result is repeatable."/>
    <parameter name="seed" type="integer" label="Seed" topic="Effort" default="1" advanced="true"
        help="Seed of the search."/>
    <parameter name="threads" type="integer" label="Threads" topic="Effort" min="1" max="1024" advanced="true"
        help="How many threads work. Without it, one per core."/>
  </group>
  <group id="from-overwrite">
    <parameter name="overwrite" type="flag" label="Replace existing output" topic="Output" default="false" host="qgis"
        help="Replace an existing output. An input is never replaced."/>
    <parameter name="map" type="map" label="Report or map" topic="Output" host="qgis"
        help="Also write a .pdf report, an interactive .html page, or a .png or .svg map."/>
  </group>
  <!-- end -->

  <group id="plan">
    <output name="sites" type="layer" label="Sites"/>
    <output name="clients" type="layer" label="Clients"/>
    <output name="links" type="layer" label="Links"/>
    <output name="ways" type="layer" label="Ways to the road"/>
    <output name="roads" type="layer" label="Roads as understood"/>
    <output name="districts" type="layer" label="Districts"/>
    <output name="bands" type="layer" label="Bands"/>
    <output name="coverage" type="layer" label="Coverage"/>
    <output name="radius" type="number" label="Radius"/>
    <output name="open_sites" type="integer" label="Number of open sites"/>
    <output name="served_clients" type="integer" label="Served clients"/>
    <output name="served_weight" type="number" label="Served weight"/>
    <output name="travel" type="number" label="Total travel"/>
    <output name="mean_trip" type="number" label="Mean trip"/>
    <output name="price" type="number" label="Price"/>
    <output name="gap" type="number" label="Gap to the best plan under the same rules, at most"/>
    <output name="optimal" type="flag" label="Proven optimal under the same rules"/>
    <output name="proof" type="text" label="What is proven" host="qgis"/>
    <output name="text" type="text" label="Summary"/>
    <output name="summary" type="json" label="Summary as JSON"/>
  </group>

  <operation id="solve" class="org.fkso.process.SolveRunner" label="Choose sites"
      help="Opens at most k sites so that each served client has as many sites as it needs within the smallest radius, and proves how close that is to the best plan under the same rules.">
    <!-- generated: solve -->
    <include group="from-clients"/>
    <include group="from-site-grid"/>
    <parameter name="k" type="integer" label="Sites to open (k)" topic="The question" min="1"
        help="Open at most N sites, existing ones included. A sweep takes 5..30 or 10,20,40."/>
    <include group="from-need"/>
    <include group="from-outliers"/>
    <parameter name="add" type="integer" label="Sites to add" topic="The question" min="0" advanced="true"
        help="Open at most N more sites than exist, in place of k."/>
    <include group="from-existing-sites"/>
    <parameter name="budget" type="number" label="Budget" topic="Further rules" min="0" advanced="true"
        help="The most to spend, beside k or in its place. A sweep takes 100,200,400."/>
    <include group="from-close"/>
    <include group="from-capacity"/>
    <include group="from-method"/>
    <include group="from-gap"/>
    <parameter name="out" type="geopackage" label="Plan" topic="Output" required="true" host="qgis"
        help="Where to write the layers, with their styles."/>
    <include group="from-overwrite"/>
    <!-- end -->
    <include group="plan"/>
    <output name="lower_bound" type="number" label="Lower bound on the radius"/>
  </operation>

  <operation id="evaluate" class="org.fkso.process.EvaluateRunner" label="Evaluate a network"
      help="Measures a network that you have or drew: its radius, who is served, and what the outage of each site would cost.">
    <!-- generated: evaluate -->
    <include group="from-clients"/>
    <parameter name="open" type="field" of="sites" label="Open sites" topic="The question"
        help="Field of the sites that marks the open ones. Without it: the existing ones, or all."/>
    <parameter name="radius" type="number-or-text" of="clients" label="Radius" topic="The question" unit="cost"
        help="The standard to meet: in the costs' unit, with its own (2.5mi, 8min), or a field."/>
    <include group="from-need"/>
    <include group="from-outliers"/>
    <include group="from-existing-sites"/>
    <include group="from-capacity"/>
    <include group="from-gap"/>
    <parameter name="out" type="geopackage" label="Plan" topic="Output" required="true" host="qgis"
        help="Where to write the layers, with their styles."/>
    <include group="from-overwrite"/>
    <!-- end -->
    <include group="plan"/>
    <output name="lower_bound" type="number" label="Lower bound on the radius, with capacities"/>
    <output name="weight_upper_bound" type="number" label="Upper bound on the served weight, with capacities"/>
  </operation>

  <operation id="cover" class="org.fkso.process.CoverRunner" label="Cover within a radius"
      help="Finds the fewest or the cheapest sites that serve the weight within a radius; or, given k or a budget, the most weight that can be served within it.">
    <!-- generated: cover -->
    <include group="from-clients"/>
    <include group="from-site-grid"/>
    <parameter name="k" type="integer" label="Sites to open (k)" topic="The question" min="1"
        help="Open at most N sites, existing ones included. A sweep takes 5..30 or 10,20,40."/>
    <parameter name="radius" type="number-or-text" of="clients" label="Radius" topic="The question" unit="cost" required="true"
        help="The standard to meet: in the costs' unit, with its own (2.5mi, 8min), or a field."/>
    <include group="from-need"/>
    <include group="from-outliers"/>
    <parameter name="add" type="integer" label="Sites to add" topic="The question" min="0" advanced="true"
        help="Open at most N more sites than exist, in place of k."/>
    <include group="from-existing-sites"/>
    <parameter name="budget" type="number" label="Budget" topic="Further rules" min="0" advanced="true"
        help="The most to spend, beside k or in its place. A sweep takes 100,200,400."/>
    <include group="from-close"/>
    <include group="from-capacity"/>
    <include group="from-gap"/>
    <parameter name="out" type="geopackage" label="Plan" topic="Output" required="true" host="qgis"
        help="Where to write the layers, with their styles."/>
    <include group="from-overwrite"/>
    <!-- end -->
    <include group="plan"/>
    <output name="sites_lower_bound" type="integer" label="Lower bound on the number of sites"/>
    <output name="price_lower_bound" type="number" label="Lower bound on the price"/>
    <output name="weight_upper_bound" type="number" label="Upper bound on the served weight"/>
  </operation>

  <operation id="sweep" class="org.fkso.process.SweepRunner" label="Compare numbers of sites"
      help="Makes a plan for each of several values of k or of the budget, to show what one more site buys.">
    <!-- generated: sweep -->
    <include group="from-clients"/>
    <include group="from-site-grid"/>
    <parameter name="k" type="text" label="Values of k" topic="The question"
        help="Open at most N sites, existing ones included. A sweep takes 5..30 or 10,20,40."/>
    <parameter name="radius" type="number-or-text" of="clients" label="Radius" topic="The question" unit="cost"
        help="The standard to meet: in the costs' unit, with its own (2.5mi, 8min), or a field."/>
    <include group="from-need"/>
    <parameter name="command" type="choice" label="Question" topic="The question" default="solve" choices="solve cover median"
        help="The question that a sweep or a batch asks. Only a batch can evaluate."/>
    <include group="from-outliers"/>
    <parameter name="add" type="text" label="Sites to add" topic="The question" advanced="true"
        help="Open at most N more sites than exist, in place of k."/>
    <include group="from-existing-sites"/>
    <parameter name="budget" type="text" label="Budgets" topic="Further rules" advanced="true"
        help="The most to spend, beside k or in its place. A sweep takes 100,200,400."/>
    <include group="from-close"/>
    <include group="from-capacity"/>
    <include group="from-method"/>
    <include group="from-gap"/>
    <parameter name="out" type="folder" label="Folder for the plans" topic="Output" required="true" host="qgis"
        help="Where to write the layers, with their styles."/>
    <include group="from-overwrite"/>
    <!-- end -->
    <output name="table" type="table" label="Result and bound for each plan"/>
    <output name="sites" type="layer" label="Open sites of each plan" host="geotools"/>
    <output name="chart" type="chart" label="Chart" host="qgis"/>
    <output name="summary" type="json" label="Summary as JSON"/>
  </operation>

  <operation id="median" class="org.fkso.process.MedianRunner" label="Least total travel"
      help="Opens at most k sites so that the mean trip is shortest, backups included. Given a radius, the plan must also serve the weight within it.">
    <!-- generated: median -->
    <include group="from-clients"/>
    <include group="from-site-grid"/>
    <parameter name="k" type="integer" label="Sites to open (k)" topic="The question" min="1"
        help="Open at most N sites, existing ones included. A sweep takes 5..30 or 10,20,40."/>
    <parameter name="radius" type="number-or-text" of="clients" label="Radius" topic="The question" unit="cost"
        help="The standard to meet: in the costs' unit, with its own (2.5mi, 8min), or a field."/>
    <include group="from-need"/>
    <include group="from-outliers"/>
    <parameter name="add" type="integer" label="Sites to add" topic="The question" min="0" advanced="true"
        help="Open at most N more sites than exist, in place of k."/>
    <include group="from-existing-sites"/>
    <parameter name="budget" type="number" label="Budget" topic="Further rules" min="0" advanced="true"
        help="The most to spend, beside k or in its place. A sweep takes 100,200,400."/>
    <include group="from-close"/>
    <include group="from-capacity"/>
    <include group="from-gap"/>
    <parameter name="out" type="geopackage" label="Plan" topic="Output" required="true" host="qgis"
        help="Where to write the layers, with their styles."/>
    <include group="from-overwrite"/>
    <!-- end -->
    <include group="plan"/>
    <output name="travel_lower_bound" type="number" label="Lower bound on the total travel"/>
  </operation>
</plugin>
