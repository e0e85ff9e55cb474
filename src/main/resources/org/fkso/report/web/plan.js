// The plan's data, and what follows from it. Clients and sites are known by their index.

const plan = JSON.parse(document.getElementById("data").textContent);
const { clients, sites, nouns } = plan;
const clientCount = clients.id.length;

const start = new Int32Array(clientCount + 1);
clients.count.forEach((count, c) => { start[c + 1] = start[c] + count; });

// What follows from the rest is left out of the file, which keeps a country's page small.
const fromCorner = (steps, axis) => steps.map(step => (step === null ? null : plan.home[axis] + step));
clients.x = fromCorner(clients.east, 0);
clients.y = fromCorner(clients.north, 1);
clients.reach = clients.need.map((need, c) => (clients.count[c] === need ? clients.cost[start[c + 1] - 1] : null));

/** A client's class on the map of the plan. Only the served are drawn plain. */
const classOf = c => plan.themes[0].classes[plan.themes[0].of[c]];
const isServed = c => classOf(c).plain;

/** The open sites that a client counts on, nearest first. */
function sitesOf(c) {
  const found = [];
  for (let i = start[c]; i < start[c + 1]; i++) {
    found.push({ site: clients.site[i], cost: clients.cost[i] });
  }
  return found;
}

/** Where a served client turns when a site that it counts on fails; null if none is within the radius. */
function backupOf(c, failed) {
  const other = sitesOf(c).find(entry => entry.site !== failed);
  if (other) return other;
  return clients.nextWithin[c] ? { site: clients.next[c], cost: clients.nextCost[c] } : null;
}

/** The served clients that count on a site: those with a backup, and those without. */
function outageOf(failed) {
  const outage = { site: failed, backup: [], lost: [] };
  for (let c = 0; c < clientCount; c++) {
    if (!isServed(c)) continue;
    for (let i = start[c]; i < start[c + 1]; i++) {
      if (clients.site[i] === failed) (backupOf(c, failed) ? outage.backup : outage.lost).push(c);
    }
  }
  return outage;
}

const weightOf = list => list.reduce((sum, c) => sum + clients.weight[c], 0);

const siteLabel = s => sites[s].name && sites[s].name !== sites[s].id
  ? `${sites[s].name} (${sites[s].id})` : sites[s].id;

/** As the rest of FkSO writes a number: whole from 1,000 on, and four digits below that. */
const amount = value => value.toLocaleString("en",
  value >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });

/** Costs come rounded up already. */
const distance = value => amount(value) + (plan.unit === "cost" ? "" : ` ${plan.unit}`);
