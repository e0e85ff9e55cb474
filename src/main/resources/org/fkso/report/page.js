// Everything around the map. Users' text reaches the document only as text nodes.

const ROWS = 25;
const byId = id => document.getElementById(id);

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const paragraph = (...children) => element("p", {}, ...children);
const note = text => element("p", { className: "note" }, text);
const button = (text, onclick, className = "") => element("button", { type: "button", onclick, className }, text);
const siteButton = s => button(siteLabel(s), () => visit({ site: s }), "link");
const clientButton = c => button(clients.id[c], () => visit({ client: c }), "link");

/** A legend line: a symbol, its meaning, and perhaps a figure. */
function key(symbol, r, label, ...figure) {
  const icon = element("canvas", { width: 36, height: 36 });
  const pen = icon.getContext("2d");
  pen.scale(2, 2);
  symbol(pen, 9, 9, r);
  return element("div", { className: "key" }, icon, label, ...figure);
}

const map = plan.home.length ? createMap(byId("map"), select) : null;
document.body.classList.toggle("plain", !map);

function select({ client, site }) {
  const chosen = { client, site };
  let content = [note(map
    ? "Click a client to see its sites. Click an open site to take it out of service."
    : "The layers have no coordinates, so there is no map. Click a site in the table to take it out of service.")];
  if (client !== undefined) {
    content = clientDetails(client);
  } else if (site !== undefined && sites[site].open) {
    chosen.outage = outageOf(site);
    content = outageDetails(chosen.outage);
  } else if (site !== undefined) {
    content = [element("h3", {}, `Site ${siteLabel(site)}`), paragraph("Closed in this plan.")];
  }
  byId("details").replaceChildren(...content);
  map?.select(chosen);
  return chosen;
}

function visit(place) {
  const chosen = select(place);
  map?.focus(chosen);
  byId("explorer").scrollIntoView({ block: "nearest" });
}

function clientDetails(c) {
  const need = clients.need[c];
  const weight = plan.weighted ? ` Weight ${amount(clients.weight[c])}.` : "";
  const status = clients.reach[c] === null
    ? "Unreachable: it reaches fewer open sites than it needs."
    : `${isServed(c) ? "Served" : "Outlier"}, with a reach of ${distance(clients.reach[c])}.`;
  const content = [
    element("h3", {}, `Client ${clients.id[c]}`),
    paragraph(`${status} Needs ${need} ${need === 1 ? "site" : "sites"}.${weight}`),
    element("ol", {}, ...sitesOf(c).map(({ site, cost }) =>
      element("li", {}, siteButton(site), cost === null ? "" : `, ${distance(cost)}`))),
  ];
  if (clients.next[c] >= 0) {
    const where = clients.nextWithin[c] ? "within" : "beyond";
    content.push(paragraph("Next: ", siteButton(clients.next[c]),
      `, ${distance(clients.nextCost[c])}, ${where} the radius.`));
  }
  return content;
}

function outageDetails({ site, backup, lost }) {
  const figure = (id, list) => element("strong", { id }, amount(list.length));
  const worst = sites[site].worst;
  const content = [
    element("h3", {}, `Out of service: ${siteLabel(site)}`),
    key(symbols.dot(BACKUP), 4, "Fall back on another site", figure("backup", backup)),
    key(symbols.lost, 4, "No site left within the radius", figure("lost", lost)),
  ];
  if (plan.weighted) {
    content.push(paragraph("Weight left with no site: ",
      element("strong", { id: "lost-weight" }, amount(weightOf(lost)))));
  }
  content.push(paragraph(worst === null
    ? "Some served clients can then reach no open site at all."
    : `The farthest served client is then ${distance(worst)} from an open site.`));
  const takers = new Map();
  for (const c of backup) {
    const taker = backupOf(c, site).site;
    takers.set(taker, (takers.get(taker) ?? 0) + 1);
  }
  const busiest = [...takers].sort((a, b) => b[1] - a[1]);
  content.push(
    ...listing("Backups used", busiest, ([s, count]) => [siteButton(s), `: ${amount(count)}`]),
    ...listing("Who falls back", backup, c => [clientButton(c), ` to ${siteLabel(backupOf(c, site).site)}`]),
    ...listing("Who is left with nothing", lost, c => [clientButton(c)]),
    paragraph(button("Put it back in service", () => select({}))));
  return content;
}

/** A folded list that is filled as the reader asks for it. */
function listing(title, items, render) {
  if (!items.length) return [];
  const list = element("ol", {});
  const more = button("Show more", fill, "link");
  function fill() {
    const from = list.children.length;
    list.append(...items.slice(from, from + 4 * ROWS).map(item => element("li", {}, ...render(item))));
    more.hidden = list.children.length === items.length;
  }
  fill();
  return [element("details", {}, element("summary", {}, title), list, more)];
}

/** A sortable table that shows a page of rows at a time. A column has a title, a value and a cell. */
function table(container, rows, columns, firstSorted) {
  const collator = new Intl.Collator("en", { numeric: true });
  let sorted, descending, from;
  function sort(column) {
    descending = column === sorted ? !descending : !column.text;
    sorted = column;
    from = 0;
    const compare = column.text ? collator.compare : (a, b) => (a > b) - (a < b);
    rows.sort((a, b) => (descending ? -1 : 1) * compare(column.value(a), column.value(b)));
    render();
  }
  function render() {
    const kind = column => ({ className: column.text ? "text" : "" });
    const head = columns.map(column => {
      const cell = element("th", kind(column), button(column.title, () => sort(column)));
      if (column === sorted) cell.setAttribute("aria-sort", descending ? "descending" : "ascending");
      return cell;
    });
    const body = rows.slice(from, from + ROWS).map(row => element("tr", {}, ...columns.map(column =>
      element("td", kind(column), column.cell ? column.cell(row) : amount(column.value(row))))));
    container.replaceChildren(element("table", {},
      element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...body)));
    if (rows.length > ROWS) {
      const turn = (text, by) => Object.assign(button(text, () => { from += by; render(); }),
        { disabled: from + by < 0 || from + by >= rows.length });
      container.append(paragraph(turn("Previous", -ROWS), " ", turn("Next", ROWS),
        ` ${amount(from + 1)} to ${amount(from + body.length)} of ${amount(rows.length)}`));
    }
  }
  sort(columns.find(column => column.title === firstSorted));
}

function showTables() {
  const ofSite = (title, field) => ({ title, value: s => sites[s][field] });
  const far = (title, cost, none) => ({
    title, value: row => cost(row) ?? Infinity, cell: row => (cost(row) === null ? none : distance(cost(row))),
  });
  const status = s => (sites[s].existing ? "existing" : "open");
  table(byId("sites"), sites.map((_, s) => s).filter(s => sites[s].open), [
    { title: "Site", text: true, value: siteLabel, cell: siteButton },
    sites.some(site => site.existing) && { title: "Status", text: true, value: status, cell: status },
    ofSite("Clients that count on it", "clients"),
    plan.weighted && ofSite("Their weight", "weight"),
    ofSite("If it fails: with a backup", "backup"),
    ofSite("Left with no site", "lost"),
    plan.weighted && ofSite("Weight left with no site", "lostWeight"),
    far("Worst distance then", s => sites[s].worst, "no site"),
  ].filter(Boolean), plan.weighted ? "Weight left with no site" : "Left with no site");

  const outliers = clients.id.map((_, c) => c).filter(c => !isServed(c));
  if (!outliers.length) return byId("outliers").append(paragraph("None: every client is served."));
  const nearest = c => sitesOf(c).slice(0, 1).map(entry => siteLabel(entry.site)).join();
  table(byId("outliers"), outliers, [
    { title: "Client", text: true, value: c => clients.id[c], cell: clientButton },
    { title: "Need", value: c => clients.need[c] },
    plan.weighted && { title: "Weight", value: c => clients.weight[c] },
    far("Reach", c => clients.reach[c], "unreachable"),
    { title: "Nearest open site", text: true, value: nearest, cell: nearest },
  ].filter(Boolean), "Reach");
}

function showHistogram() {
  const most = Math.max(1, ...plan.bars.map(bar => bar.clients));
  byId("histogram").append(...plan.bars.map((bar, i) => {
    const weight = plan.weighted ? `, weight ${amount(bar.weight)}` : "";
    const title = `${distance(i ? plan.bars[i - 1].to : 0)} to ${distance(bar.to)}: ${amount(bar.clients)}${weight}`;
    const node = element("div", { title }, element("span", {}, bar.clients ? amount(bar.clients) : ""));
    node.style.height = `${100 * bar.clients / most}%`;
    node.style.background = plan.classes[bar.class].colour;
    return node;
  }));
  const radius = plan.bars.at(-1).to;
  byId("axis").append(...[0, 0.5, 1].map(share => element("span", {}, distance(share * radius))));
}

/** The address is the reader's to change: OpenStreetMap refuses pages that are opened from a file. */
function baseMapControls() {
  const shown = element("input", { type: "checkbox", id: "show-base", autocomplete: "off" });
  const address = element("input", { id: "tiles", value: OPEN_STREET_MAP, ariaLabel: "Address of the tiles" });
  const failed = element("p", { hidden: true }, "The base map did not load.");
  const server = element("details", { id: "tile-server" }, element("summary", {}, "Tile server"), failed, address,
    note("OpenStreetMap may refuse a page that is opened from a file. Put the page on a web server, "
      + "or enter another address with {z}, {x} and {y}."));
  shown.onchange = address.onchange = () => {
    failed.hidden = true;
    map.showBase(shown.checked ? address.value.trim() : "", () => { failed.hidden = false; server.open = true; });
  };
  return [element("label", {}, shown, " Base map (calls a server)"), server];
}

function showLegend() {
  const heading = text => element("h3", {}, text);
  const toggle = (name, label) => element("label", {}, element("input",
    { type: "checkbox", id: `show-${name}`, checked: true, autocomplete: "off",
      onchange: event => map.show(name, event.target.checked) }), ` ${label}`);
  const covered = plan.coverage.some(area => area.rings.length);
  byId("legend").append(...[
    heading("Sites"),
    key(symbols.open, 7, "Open"),
    sites.some(site => site.existing) && key(symbols.existing, 7, "Existing"),
    key(symbols.closed, 5, "Closed"),
    heading("Clients by reach"),
    plan.classes.map(entry => key(symbols.dot(entry.colour), 4, entry.label)),
    key(symbols.cross(plan.colours.outlier), 4, "Outlier"),
    clients.reach.includes(null) && key(symbols.unreachable, 4, "Unreachable"),
    plan.marksNeed && key(symbols.needy, 6, "Needs 2 or more sites"),
    covered && [heading("Open within the radius"),
      ...plan.coverage.map(area => key(symbols.area(area.colour), 0, area.label))],
    heading("Show"),
    toggle("closed", "Closed sites"),
    covered && toggle("coverage", "Coverage"),
    plan.roads.length > 0 && toggle("roads", "Roads"),
    plan.mercator && baseMapControls(),
  ].filter(Boolean).flat());
}

byId("find").onsubmit = event => {
  event.preventDefault();
  const query = byId("query").value.trim();
  if (!query) return;
  const client = clients.id.indexOf(query);
  let site = sites.findIndex(entry => entry.id === query);
  if (site < 0 && client < 0) {
    site = sites.findIndex((_, s) => siteLabel(s).toLowerCase().includes(query.toLowerCase()));
  }
  if (site >= 0 && client >= 0) {
    byId("details").replaceChildren(paragraph("Client ", clientButton(client), " or site ", siteButton(site), "?"));
  } else if (site >= 0 || client >= 0) {
    visit(site >= 0 ? { site } : { client });
  } else {
    select({});
    byId("details").prepend(paragraph(`No client or site is called “${query}”.`));
  }
};
document.addEventListener("keydown", event => { if (event.key === "Escape") select({}); });

byId("facts").append(...plan.facts.map(([value, label]) =>
  element("div", {}, element("strong", {}, value), element("span", {}, label))));
for (const id of ["proof", "meaning", "outage", "credit"]) byId(id).textContent = plan[id];
byId("warnings").append(...plan.warnings.map(text => paragraph(text)));
byId("warnings").hidden = !plan.warnings.length;
if (map) showLegend();
showHistogram();
showTables();
select({});
