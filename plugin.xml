<?xml version="1.0" encoding="UTF-8"?>
<!-- The GeoTools processes and the QGIS tools are built from this file; docs/plugin.md gives its format. -->
<plugin format="1" id="fkso" name="FkSO" version="0.1.0">

  <group id="layers">
    <parameter name="clients" type="layer" label="Clients" required="true"
        help="The places to serve. A line or polygon stands for a point on it."/>
    <parameter name="sites" type="layer" label="Sites" required="true"
        help="The places where a site could open, and those that are open already."/>
  </group>

  <group id="demand">
    <parameter name="need" type="number-or-field" of="clients" label="Sites each client needs" default="1"
        help="How many open sites a client must have within the radius: a whole number, or a field."/>
    <parameter name="weight" type="field" of="clients" label="Weight"
        help="People or demand at each client. Without it, each client counts as 1."/>
    <parameter name="serve" type="text" label="Weight to serve" default="100%"
        help="The least weight to serve, as a share (95%) or an amount (12000)."/>
    <parameter name="existing" type="field" of="sites" label="Existing sites"
        help="Marks the sites that are open already and stay open with 1, true or yes."/>
    <parameter name="outliers" type="text" label="Weight to leave out" advanced="true"
        help="The most weight to leave unserved, as a share or an amount, in place of the weight to serve."/>
    <parameter name="default-need" type="integer" label="Need where empty" min="1" max="1000" advanced="true"
        help="Stands in for empty cells of the need field, which are otherwise an error."/>
    <parameter name="default-weight" type="number" label="Weight where empty" min="0" advanced="true"
        help="Stands in for empty cells of the weight field, which are otherwise an error."/>
    <parameter name="client-id" type="field" of="clients" label="Client id" advanced="true"
        help="Names each client. Without it, the field called id, or else the row number."/>
    <parameter name="site-id" type="field" of="sites" label="Site id" advanced="true"
        help="Names each site. Without it, the field called id, or else the row number."/>
  </group>

  <group id="costs">
    <parameter name="roads" type="lines" label="Roads"
        help="Measures along these lines, which join where they share a vertex, and not as the crow flies."/>
    <parameter name="oneway" type="field" of="roads" label="One-way field"
        help="yes, 1 or FT runs with the line; -1 or TF against it; no, 0, B or empty both ways."/>
    <parameter name="speed" type="number-or-field" of="roads" label="Speed in km/h"
        help="A number or a field. Turns distances on roads into minutes."/>
    <parameter name="default-speed" type="number" label="Speed where empty" default="40" min="0.1" advanced="true"
        help="In km/h, for empty speed cells and for the straight way from a point to its road."/>
    <parameter name="direction" type="choice" choices="from-site to-site" label="Direction of travel"
        default="from-site" advanced="true"
        help="from-site when a vehicle comes to the client; to-site when the client goes to the site."/>
    <parameter name="join-tolerance" type="number" label="Join gaps up to (m)" default="0" min="0" advanced="true"
        help="Closes gaps between roads of up to this many metres."/>
    <parameter name="join-crossings" type="flag" label="Join roads where they cross" default="false" advanced="true"
        help="For networks drawn by hand. It turns bridges into junctions too."/>
    <parameter name="matrix" type="table" label="Cost matrix" advanced="true"
        help="Your own costs, in place of distances: a row per pair, with client id, site id and cost."/>
    <parameter name="metric" type="choice" choices="geodesic planar" label="Straight distance"
        default="geodesic" advanced="true"
        help="geodesic is metres on the ellipsoid; planar is plain distance in the clients' coordinates."/>
    <parameter name="clients-crs" type="crs" label="Coordinate system of the clients" advanced="true"
        help="Sets or overrides the layer's own."/>
    <parameter name="sites-crs" type="crs" label="Coordinate system of the sites" advanced="true"
        help="Sets or overrides the layer's own."/>
    <parameter name="roads-crs" type="crs" label="Coordinate system of the roads" advanced="true"
        help="Sets or overrides the layer's own."/>
    <parameter name="allow-far" type="flag" label="Allow layers that lie far apart" default="false" advanced="true"
        help="Such layers are otherwise refused, since a wrong coordinate system is the usual cause."/>
    <parameter name="threads" type="integer" label="Threads" min="1" max="1024" advanced="true"
        help="How many cores to use. Without it, all."/>
  </group>

  <group id="effort">
    <parameter name="time-limit" type="number" label="Time limit in seconds" min="0.1" advanced="true"
        help="Keeps improving until then. Without it, the effort suits the size and the result is repeatable."/>
    <parameter name="gap" type="text" label="Good enough gap" advanced="true"
        help="Stops once the plan is proven this close to the best, such as 1%."/>
    <parameter name="seed" type="integer" label="Seed" default="1" advanced="true"
        help="Starts the random choices of the search."/>
  </group>

  <group id="method">
    <parameter name="method" type="choice" choices="auto round-or-cut" label="Method" default="auto" advanced="true"
        help="auto looks for the best plan and proves how good it is; round-or-cut is the approximation alone."/>
  </group>

  <group id="files">
    <parameter name="overwrite" type="flag" label="Replace existing output" default="false" host="qgis"
        help="Replaces the whole of an output file that exists. An input is never replaced."/>
    <parameter name="map" type="map" label="Map to print or share" host="qgis"
        help="A .png or .svg picture, or an interactive .html page."/>
  </group>

  <group id="plan">
    <parameter name="out" type="geopackage" label="Plan" required="true" host="qgis"
        help="The GeoPackage that takes the layers of the plan, with their styles."/>
    <output name="sites" type="layer" label="Sites"/>
    <output name="clients" type="layer" label="Clients"/>
    <output name="links" type="layer" label="Links"/>
    <output name="coverage" type="layer" label="Coverage"/>
    <output name="radius" type="number" label="Radius"/>
    <output name="open_sites" type="integer" label="Number of open sites"/>
    <output name="served_clients" type="integer" label="Served clients"/>
    <output name="served_weight" type="number" label="Served weight"/>
    <output name="summary" type="json" label="Summary as JSON"/>
  </group>

  <group id="proof">
    <output name="gap" type="number" label="Gap to the best possible, at most"/>
    <output name="optimal" type="flag" label="Proven optimal"/>
  </group>

  <operation id="solve" class="org.fkso.process.Solve" label="Choose sites"
      help="Opens at most k sites so that each served client has as many sites as it needs within the smallest radius, and proves how close to the best that is.">
    <include group="layers"/>
    <parameter name="k" type="integer" label="Sites to open (k)" min="1" required="true"
        help="The most sites to open, existing ones included."/>
    <include group="demand"/>
    <include group="costs"/>
    <include group="effort"/>
    <include group="method"/>
    <include group="plan"/>
    <include group="files"/>
    <output name="lower_bound" type="number" label="Lower bound on the radius"/>
    <include group="proof"/>
  </operation>

  <operation id="evaluate" class="org.fkso.process.Evaluate" label="Evaluate a network"
      help="Measures a network that you have or drew: its radius, who is served, and what the outage of each site would cost.">
    <include group="layers"/>
    <parameter name="open" type="field" of="sites" label="Open sites" required="true"
        help="Marks the open sites with 1, true or yes."/>
    <parameter name="radius" type="number" label="Radius" min="0"
        help="Asks who is served within this distance or time, in place of the weight to serve."/>
    <include group="demand"/>
    <include group="costs"/>
    <include group="plan"/>
    <include group="files"/>
  </operation>

  <operation id="cover" class="org.fkso.process.Cover" label="Cover within a radius"
      help="Finds the fewest sites that serve the weight within a radius; or, given k, the most weight that k sites can serve within it.">
    <include group="layers"/>
    <parameter name="radius" type="number" label="Radius" min="0" required="true"
        help="The standard to meet: metres, or minutes with a speed, or the unit of the matrix."/>
    <parameter name="k" type="integer" label="Sites to open (k)" min="1"
        help="Asks for the most weight that this many sites can serve, in place of the weight to serve."/>
    <include group="demand"/>
    <include group="costs"/>
    <include group="effort"/>
    <include group="plan"/>
    <include group="files"/>
    <output name="sites_lower_bound" type="integer" label="Lower bound on the number of sites"/>
    <output name="weight_upper_bound" type="number" label="Upper bound on the served weight"/>
    <include group="proof"/>
  </operation>

  <operation id="sweep" class="org.fkso.process.Sweep" label="Compare numbers of sites"
      help="Makes a plan for each of several values of k, to show what one more site buys.">
    <include group="layers"/>
    <parameter name="k" type="text" label="Values of k" required="true"
        help="A range, such as 5..30, or a list, such as 10,20,40."/>
    <include group="demand"/>
    <include group="costs"/>
    <include group="effort"/>
    <include group="method"/>
    <parameter name="out" type="folder" label="Folder for the plans" required="true" host="qgis"
        help="Takes the table, the chart and a GeoPackage for each k."/>
    <include group="files"/>
    <output name="table" type="table" label="Radius and bound for each k"/>
    <output name="sites" type="layer" label="Open sites for each k" host="geotools"/>
    <output name="chart" type="chart" label="Chart of radius against k" host="qgis"/>
    <output name="summary" type="json" label="Summary as JSON"/>
  </operation>
</plugin>
