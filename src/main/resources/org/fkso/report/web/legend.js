// The legend, and the switches for what the map shows.

const OPEN_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const ITS_CREDIT = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

/** A legend line: a symbol, its meaning, and perhaps a figure. */
function key(symbol, r, label, ...figure) {
  const icon = element("canvas", { width: 36, height: 36 });
  const pen = icon.getContext("2d");
  pen.scale(2, 2);
  symbol(pen, 9, 9, r);
  return element("div", { className: "key" }, icon, label, ...figure);
}

const legendGroups = groups => groups.map(({ heading, entries }) => element("div", {},
  element("h3", {}, heading),
  ...entries.map(({ mark, label, count }) => key(symbolOf(mark), 1.6 * mark.size, label, element("span", {}, count)))));

/**
 * OpenStreetMap's tile policy requires a Referer, which a page that is opened as a file cannot
 * send. Such a page never asks it for a tile, and takes another server's address instead.
 */
function baseMapControls() {
  const served = /^https?:$/.test(location.protocol);
  const isOpenStreetMap = text => text.toLowerCase().includes(OPEN_STREET_MAP.split("/")[2]);
  const shown = element("input", { type: "checkbox", id: "show-base", autocomplete: "off" });
  const address = element("input", { id: "tiles", value: served ? OPEN_STREET_MAP : "", autocomplete: "off",
    placeholder: "https://…/{z}/{x}/{y}.png", ariaLabel: "Address of the tiles" });
  const problem = element("p", { id: "tile-problem", hidden: true });
  const server = element("details", { id: "tile-server" }, element("summary", {}, "Tile server"), problem, address);
  function report(text) {
    Object.assign(problem, { textContent: text, hidden: false });
    server.open = true;
  }
  shown.onchange = address.onchange = () => {
    problem.hidden = true;
    let wanted = shown.checked ? address.value.trim() : "";
    if (shown.checked && !served && (!wanted || isOpenStreetMap(wanted))) {
      wanted = "";
      report("OpenStreetMap gives no tiles to a page that is opened as a file. "
        + "Put the page on a web server, or enter the address of another tile server.");
    }
    map.showBase(wanted, isOpenStreetMap(wanted) ? ITS_CREDIT : null, () => report("The base map did not load."));
  };
  return [element("label", {}, shown, " Base map (calls a server)"), server];
}

function showLegend() {
  const symbolsInUse = element("div", {});
  const shadings = element("div", {});
  const has = name => plan[name].shades.some(shade => shade.rings.length);
  const choice = (type, id, label, checked, onchange) => element("label", {},
    element("input", { type, id, name: type, checked, onchange, autocomplete: "off" }), ` ${label}`);
  function toggle(name, label, checked = true) {
    const keys = element("div", {}, ...legendGroups(plan[name]?.legend ?? []));
    const apply = shown => { map.show(name, shown); keys.hidden = !shown; };
    shadings.append(keys);
    apply(checked);
    return choice("checkbox", `show-${name}`, label, checked, event => apply(event.target.checked));
  }
  function chooseTheme(index) {
    symbolsInUse.replaceChildren(...legendGroups(plan.themes[index].legend));
    map.showTheme(index);
  }
  chooseTheme(0);
  byId("legend").append(...[
    plan.themes.length > 1 && plan.themes.map(({ name }, i) =>
      choice("radio", `theme-${i}`, name, i === 0, () => chooseTheme(i))),
    symbolsInUse,
    shadings,
    element("h3", {}, "Show"),
    sites.some(site => site.kind === "not_chosen") && toggle("candidates", `${capital(nouns.sites)} not chosen`),
    has("coverage") && toggle("coverage", "Coverage", !has("bands")),
    has("bands") && toggle("bands", "Bands"),
    has("districts") && toggle("districts", "Districts"),
    plan.roads.length > 0 && toggle("roads", "Roads"),
    plan.mercator && baseMapControls(),
  ].filter(Boolean).flat());
}
