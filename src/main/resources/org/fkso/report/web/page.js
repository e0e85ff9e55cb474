// The top of the page, and what is said about the chosen place.

const map = plan.home.length ? createMap(byId("map"), select) : null;
document.body.classList.toggle("plain", !map);

function select({ client, site }) {
  const chosen = { client, site };
  let content = [note(map
    ? `Click any ${nouns.client} to see its ${nouns.sites}. Click an open ${nouns.site} to take it out of service.`
    : `The layers have no coordinates, so there is no map. Click any ${nouns.site} in the table to take it out of service.`)];
  if (client !== undefined) {
    content = clientDetails(client);
  } else if (site !== undefined && sites[site].open) {
    chosen.outage = outageOf(site);
    content = outageDetails(chosen.outage);
  } else if (site !== undefined) {
    content = [element("h3", {}, `${capital(nouns.site)} ${siteLabel(site)}`),
      paragraph(sites[site].kind === "closed" ? "Open today, and closed in this plan." : "Not chosen.")];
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
  const reach = clients.reach[c];
  const before = clients.before?.[c];
  const status = isServed(c) ? "Served" : classOf(c).label;
  const facts = [
    reach === null ? `${status}.` : `${status}, with a reach of ${distance(reach)}.`,
    clients.radius && `Its own radius is ${distance(clients.radius[c])}.`,
    classOf(c).label === plan.sentPast && `${plan.sentPast}.`,
    before !== undefined && (before === null ? "Unreachable today." : `Today its reach is ${distance(before)}.`),
    `Needs ${need} ${need === 1 ? nouns.site : nouns.sites}.`,
    plan.weighted && `Weight: ${amount(clients.weight[c])}.`,
  ];
  const content = [
    element("h3", {}, `${capital(nouns.client)} ${clients.id[c]}`),
    paragraph(facts.filter(Boolean).join(" ")),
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
    key(symbols.backup, 4, `Fall back on another ${nouns.site}`, figure("backup", backup)),
    key(symbols.lost, 4, `No ${nouns.site} left within the radius`, figure("lost", lost)),
  ];
  if (plan.weighted) {
    content.push(paragraph("Weight left with none: ",
      element("strong", { id: "lost-weight" }, amount(weightOf(lost)))));
  }
  content.push(paragraph(worst === null
    ? `Some served ${nouns.clients} can then reach no open ${nouns.site} at all.`
    : `The farthest served ${nouns.client} is then ${distance(worst)} from an open ${nouns.site}.`));
  if (sites[site].load) content.push(note(`${sites[site].load} The backups here ignore capacities.`));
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

/** Only the screen has this list, which may be long. */
function showOutliers() {
  const outliers = clients.id.map((_, c) => c).filter(c => !isServed(c));
  const container = element("div", { className: "table" });
  const section = element("section", { id: "outliers" }, element("h2", {}, `${capital(nouns.clients)} left out`), container);
  document.querySelector("main").append(section);
  if (!outliers.length) return container.append(paragraph(`None: every ${nouns.client} is served.`));
  const text = (title, value) => ({ title, text: true, value, cell: value });
  const number = (title, value) => ({ title, value, cell: c => amount(value(c)) });
  const reach = c => clients.reach[c] ?? Infinity;
  table(container, outliers.sort((a, b) => (reach(a) < reach(b)) - (reach(a) > reach(b))), [
    { ...text(capital(nouns.client), c => clients.id[c]), cell: clientButton },
    text("Why", c => classOf(c).label),
    number("Need", c => clients.need[c]),
    plan.weighted && number("Weight", c => clients.weight[c]),
    { title: "Reach", value: reach, cell: c => (clients.reach[c] === null ? "–" : distance(reach(c))) },
    text(`Nearest open ${nouns.site}`, c => sitesOf(c).slice(0, 1).map(entry => siteLabel(entry.site)).join()),
  ].filter(Boolean));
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
    byId("details").replaceChildren(paragraph(
      `${capital(nouns.client)} `, clientButton(client), ` or ${nouns.site} `, siteButton(site), "?"));
  } else if (site >= 0 || client >= 0) {
    visit(site >= 0 ? { site } : { client });
  } else {
    select({});
    byId("details").prepend(paragraph(`No ${nouns.client} or ${nouns.site} is called “${query}”.`));
  }
};
document.addEventListener("keydown", event => { if (event.key === "Escape") select({}); });

byId("facts").append(...plan.facts.map(({ label, text }) =>
  element("div", {}, element("strong", {}, text), element("span", {}, label))));
byId("subtitle").textContent = plan.subtitle;
byId("answer").append(labelledTexts(plan.answer));
if (map) {
  byId("printed-map").append(illustration(plan.printedMap));
  showLegend();
}
showChapters();
showOutliers();
select({});
