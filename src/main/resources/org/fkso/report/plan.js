// The plan's data, and what follows from it. Clients and sites are known by their index.

const plan = JSON.parse(document.getElementById("data").textContent);
const { clients, sites } = plan;
const clientCount = clients.id.length;

const start = new Int32Array(clientCount + 1);
clients.count.forEach((count, c) => { start[c + 1] = start[c] + count; });

const isServed = c => clients.class[c] >= 0;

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

function amount(value) {
  return value.toLocaleString("en", Math.abs(value) >= 100
    ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** Rounded up, as the radius in the title is. */
function distance(value) {
  const up = (number, decimals) => (Math.ceil(number * 10 ** decimals - 1e-9) / 10 ** decimals + 0)
    .toLocaleString("en", { maximumFractionDigits: decimals });
  if (plan.unit === "m" && value >= 10000) return `${up(value / 1000, 1)} km`;
  const decimals = value > 0 && value < 100 ? Math.min(20, 2 - Math.floor(Math.log10(value))) : 0;
  return up(value, decimals) + (plan.unit === "cost" ? "" : ` ${plan.unit}`);
}
