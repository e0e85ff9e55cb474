// The map. Leaflet pans, zooms and draws the ground; clients and sites go on one canvas of our
// own, because a Leaflet layer for each of 250,000 points is too slow.

const MOST_LABELS = 40;

/** Calls onPick with {client}, {site} or {} when the reader clicks. */
function createMap(container, onPick) {
  const crs = plan.mercator ? L.CRS.EPSG3857 : L.CRS.Simple;
  const map = L.map(container, {
    crs, preferCanvas: true, zoomSnap: 0.25, zoomAnimation: false,
    minZoom: plan.mercator ? 0 : -12, maxZoom: plan.mercator ? 20 : 14,
  });
  map.attributionControl.setPrefix("Leaflet");
  if (plan.credit) map.attributionControl.addAttribution(plan.credit);
  if (plan.mercator) L.control.scale({ imperial: false }).addTo(map);
  const latLng = (x, y) => L.latLng(y * plan.step, x * plan.step);
  const [west, south, east, north] = plan.home;
  const closest = plan.mercator ? 17 : 6;
  const home = () => map.fitBounds([latLng(west, south), latLng(east, north)],
    { padding: [24, 24], maxZoom: closest, animate: false });
  home();
  const whole = Object.assign(L.DomUtil.create("button", "leaflet-bar"), { textContent: "Reset view", onclick: home });
  L.DomEvent.disableClickPropagation(whole);
  Object.assign(L.control({ position: "topright" }), { onAdd: () => whole }).addTo(map);

  function decode(steps) {
    const line = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      line.push(latLng(x += steps[i], y += steps[i + 1]));
    }
    return line;
  }
  // The tints are opaque and their pane is not, so that a band hides the wider one below it.
  map.getPane("overlayPane").style.opacity = 0.8;
  const lines = L.canvas({ pane: map.createPane("lines") });
  const shaded = (shading, style) => L.layerGroup(shading.shades.filter(shade => shade.rings.length).map(shade =>
    L.polygon(shade.rings.map(decode), { interactive: false, smoothFactor: 0.4, ...style(shade) })));
  const tinted = shade => ({ stroke: false, fillColor: shade.colour, fillOpacity: 1 });
  const layers = {
    coverage: shaded(plan.coverage, tinted),
    bands: shaded(plan.bands, tinted),
    districts: shaded(plan.districts, () => ({ fill: false, color: plan.colours.border, weight: 1, renderer: lines })),
    roads: L.polyline(plan.roads.map(decode), {
      color: plan.colours.road, weight: plan.roads.length > 10000 ? 0.5 : 1, interactive: false,
      renderer: lines,
    }),
  };

  L.polyline(plan.barriers.lines.map(decode), {
    color: plan.colours.barrier, weight: 2, dashArray: "5 5", interactive: false, renderer: lines,
  }).addTo(map);

  // Pixels at zoom 0; NaN for a place without coordinates, which is then never in view.
  function project(count, xOf, yOf) {
    const xy = new Float64Array(2 * count).fill(NaN);
    for (let i = 0; i < count; i++) {
      if (xOf(i) === null) continue;
      const point = crs.latLngToPoint(latLng(xOf(i), yOf(i)), 0);
      xy[2 * i] = point.x;
      xy[2 * i + 1] = point.y;
    }
    return xy;
  }
  const clientXy = project(clientCount, c => clients.x[c], c => clients.y[c]);
  const siteXy = project(sites.length, s => sites[s].x, s => sites[s].y);

  const barrierXy = project(plan.barriers.x.length, b => plan.barriers.x[b], b => plan.barriers.y[b]);
  const membersByTheme = plan.themes.map(({ classes, of }) => {
    const members = classes.map(() => []);
    of.forEach((index, c) => members[index].push(c));
    return members;
  });
  const needy = plan.needMark ? [...clients.need.keys()].filter(c => clients.need[c] > 1) : [];
  const allSites = sites.map((_, s) => s);
  const ofKind = kind => allSites.filter(s => sites[s].kind === kind);
  const openSites = allSites.filter(s => sites[s].open);
  const closedSites = ofKind("closed");
  const candidates = ofKind("not_chosen");

  const canvas = L.DomUtil.create("canvas", "places", map.createPane("places"));
  const pen = canvas.getContext("2d");
  let selection = {};
  let theme = 0;
  let showCandidates = true;
  let scale, origin, size;
  const xAt = (xy, i) => xy[2 * i] * scale - origin.x;
  const yAt = (xy, i) => xy[2 * i + 1] * scale - origin.y;

  const inView = (xy, list) => list.filter(i => {
    const x = xAt(xy, i), y = yAt(xy, i);
    return x > -10 && y > -10 && x < size.x + 10 && y < size.y + 10;
  });
  const shrunk = (r, count, from, least) => Math.max(least, r * Math.min(1, (from / count) ** 0.32));

  /** Skips a symbol whose pixel already holds one of its kind. */
  function stamp(xy, list, symbol, r) {
    const columns = size.x + 21;
    const taken = new Uint8Array(list.length > 2000 ? columns * (size.y + 21) : 0);
    for (const i of list) {
      const x = xAt(xy, i), y = yAt(xy, i);
      if (Number.isNaN(x)) continue;
      const cell = Math.floor(y + 10) * columns + Math.floor(x + 10);
      if (taken[cell]) continue;
      taken[cell] = 1;
      symbol(pen, x, y, r);
    }
  }

  function link(c, s, colour, width, dash = []) {
    pen.beginPath();
    pen.moveTo(xAt(clientXy, c), yAt(clientXy, c));
    pen.lineTo(xAt(siteXy, s), yAt(siteXy, s));
    pen.strokeStyle = colour;
    pen.lineWidth = width;
    pen.setLineDash(dash);
    pen.stroke();
    pen.setLineDash([]);
  }

  function drawOutage(outage, r) {
    const backup = inView(clientXy, outage.backup);
    // Hundreds of lines would hide the map, so an even sample stands for them.
    const every = Math.ceil(backup.length / 150);
    backup.forEach((c, i) => {
      if (i % every === 0) link(c, backupOf(c, outage.site).site, `${BACKUP}33`, 1);
    });
    stamp(clientXy, backup, symbols.backup, r);
    stamp(clientXy, inView(clientXy, outage.lost), symbols.lost, r);
  }

  /** Names each site on its right or its left, where that hides no other site or name. */
  function drawLabels(list, half) {
    Object.assign(pen, { font: "bold 12px system-ui, sans-serif", textBaseline: "middle", lineJoin: "round",
      lineWidth: 3, strokeStyle: "#fff", fillStyle: plan.colours.ink });
    const box = (x, y, width) => L.bounds([x, y - 7], [x + width, y + 7]);
    const taken = list.map(s => box(xAt(siteXy, s) - half, yAt(siteXy, s), 2 * half));
    for (const s of list) {
      const y = yAt(siteXy, s), { width } = pen.measureText(sites[s].label);
      const x = [half + 4, -half - 4 - width].map(shift => xAt(siteXy, s) + shift).find(left =>
        left > 0 && left + width < size.x && !taken.some(other => other.overlaps(box(left, y, width))));
      if (x === undefined) continue;
      taken.push(box(x, y, width));
      pen.strokeText(sites[s].label, x, y);
      pen.fillText(sites[s].label, x, y);
    }
  }

  function draw() {
    size = map.getSize();
    scale = 2 ** map.getZoom();
    const corner = map.containerPointToLayerPoint([0, 0]);
    origin = corner.add(map.getPixelOrigin());
    L.DomUtil.setPosition(canvas, corner);
    const ratio = window.devicePixelRatio || 1;
    canvas.width = size.x * ratio;
    canvas.height = size.y * ratio;
    canvas.style.width = `${size.x}px`;
    canvas.style.height = `${size.y}px`;
    pen.scale(ratio, ratio);

    const { outage, client } = selection;
    const { classes } = plan.themes[theme];
    const members = membersByTheme[theme].map(list => inView(clientXy, list));
    const countOf = plain => members.reduce((sum, list, i) => sum + (classes[i].plain === plain ? list.length : 0), 0);
    const r = shrunk(3.5, countOf(true), 500, 0.65);
    const larger = shrunk(4.5, countOf(false), 50, 1.3);
    const passedOver = showCandidates ? inView(siteXy, candidates) : [];
    const drawCandidates = () =>
      stamp(siteXy, passedOver, symbolOf(plan.siteMarks.not_chosen), shrunk(5, passedOver.length, 100, 1.5));
    stamp(barrierXy, inView(barrierXy, [...plan.barriers.x.keys()]), symbolOf(plan.barriers.mark), 7);
    if (passedOver.length > 500) drawCandidates();
    classes.forEach(({ mark, plain }, i) =>
      stamp(clientXy, members[i], symbolOf(outage ? faded(mark) : mark), plain ? r : larger));
    if (passedOver.length <= 500) drawCandidates();
    if (outage) drawOutage(outage, Math.max(1.5, r + 0.5));
    if (plan.needMark) stamp(clientXy, inView(clientXy, needy), symbolOf(plan.needMark), 7);
    if (client !== undefined) {
      sitesOf(client).forEach(({ site }, rank) => link(client, site, plan.colours.ink, 2, rank ? [6, 4] : []));
      stamp(clientXy, [client], symbols.chosen, 7);
    }
    const named = inView(siteXy, [...openSites, ...closedSites]);
    const half = shrunk(9, named.length, 30, 4);
    for (const kind of ["existing", "closed", "new"]) {
      const mark = plan.siteMarks[kind];
      stamp(siteXy, named.filter(s => sites[s].kind === kind), symbolOf(mark), half * mark.size / plan.siteMarks.new.size);
    }
    if (named.length <= MOST_LABELS) drawLabels(named, half);
    if (outage) stamp(siteXy, [outage.site], symbols.failed, 11);
    else if (selection.site !== undefined) stamp(siteXy, [selection.site], symbols.chosen, 9);
  }

  function nearest(xy, lists, point, within) {
    let best;
    let least = within * within;
    for (const list of lists) {
      for (const i of list) {
        const squared = (xAt(xy, i) - point.x) ** 2 + (yAt(xy, i) - point.y) ** 2;
        if (squared < least) [best, least] = [i, squared];
      }
    }
    return { index: best, away: Math.sqrt(least) };
  }

  /** An open site is drawn on top, so it wins; otherwise the nearest thing does. */
  function pick(point) {
    const open = nearest(siteXy, [openSites], point, 8);
    if (open.index !== undefined) return { site: open.index };
    const client = nearest(clientXy, membersByTheme[0], point, 10);
    const closed = nearest(siteXy, [closedSites, showCandidates ? candidates : []], point, Math.min(6, client.away));
    return closed.index !== undefined ? { site: closed.index } : { client: client.index };
  }

  map.on("moveend resize", draw);
  map.on("click", event => onPick(pick(event.containerPoint)));
  map.on("mousemove", event => container.classList.toggle(
    "over", nearest(siteXy, [openSites], event.containerPoint, 8).index !== undefined));
  draw();

  return {
    select(chosen) { selection = chosen; draw(); },
    /** Centres on a place, close enough to see the sites or clients that belong to it. */
    focus({ client, site, outage }) {
      const ofClient = c => [clients.x[c], clients.y[c]];
      const ofSite = s => [sites[s].x, sites[s].y];
      const [x, y] = client === undefined ? ofSite(site) : ofClient(client);
      if (x === null) return;
      let around = outage ? [...outage.backup, ...outage.lost].map(ofClient) : [];
      if (outage) around = around.concat(outage.backup.map(c => ofSite(backupOf(c, site).site)));
      if (client !== undefined) around = sitesOf(client).map(entry => ofSite(entry.site));
      const bounds = L.latLngBounds([latLng(x, y)]);
      for (const [ax, ay] of around.filter(at => at[0] !== null)) {
        bounds.extend(latLng(ax, ay)).extend(latLng(2 * x - ax, 2 * y - ay));
      }
      const zoom = around.length ? Math.min(closest, map.getBoundsZoom(bounds) - 0.25) : map.getZoom();
      map.setView(latLng(x, y), zoom, { animate: false });
    },
    showTheme(index) { theme = index; draw(); },
    show(name, shown) {
      if (name === "candidates") showCandidates = shown;
      else if (shown) layers[name].addTo(map);
      else layers[name].remove();
      draw();
    },
    /** An empty address turns the base map off. */
    showBase(address, attribution, onError) {
      layers.base?.remove();
      if (!address) return;
      if (/\{(?!(-y|[xyzsr])\})/.test(address)) return onError();
      layers.base = L.tileLayer(address, {
        maxNativeZoom: 19, maxZoom: 20, opacity: 0.7, referrerPolicy: "strict-origin", attribution,
      }).on("tileerror", onError).addTo(map);
    },
  };
}
