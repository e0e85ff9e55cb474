// The chapters of the report, and the parts that the page is made of.
// Users' text reaches the document only as text nodes.

const ROWS = 25;
const byId = id => document.getElementById(id);
const capital = text => text.charAt(0).toUpperCase() + text.slice(1);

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

/** A text in pieces, so that no line ends between a figure and its unit, or inside an option. */
const keptTogether = text => text.split(/(\d (?:k?m|min)\b|--[a-z-]{1,24})/)
  .map((piece, i) => (i % 2 ? element("span", { className: "whole" }, piece) : piece));

const labelledTexts = entries => element("dl", {},
  ...entries.flatMap(({ label, text }) => [element("dt", {}, label), element("dd", {}, ...keptTogether(text))]));

function illustration({ svg }) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  drawing.setAttribute("role", "img");
  drawing.setAttribute("preserveAspectRatio", "xMinYMin");
  return element("figure", {}, drawing);
}

/**
 * A sortable table that shows a page of rows at a time, and on paper as many as the PDF does.
 * A column has a title, a value to sort by and a cell.
 */
function table(container, rows, columns, cutNote = "") {
  const collator = new Intl.Collator("en", { numeric: true });
  let sorted, descending, from = 0;
  function sort(column) {
    descending = column === sorted ? !descending : !column.text;
    sorted = column;
    from = 0;
    const compare = column.text ? collator.compare : (a, b) => (a > b) - (a < b);
    rows.sort((a, b) => (descending ? -1 : 1) * compare(column.value(a), column.value(b)));
    onScreen();
  }
  function render(shown, onPaper = false) {
    const kind = column => ({ className: column.text ? "text" : "" });
    const head = columns.map(column => {
      // Chromium leaves a button blank in a heading that it repeats on the next page.
      const cell = element("th", kind(column), onPaper ? column.title : button(column.title, () => sort(column)));
      if (column === sorted) cell.setAttribute("aria-sort", descending ? "descending" : "ascending");
      return cell;
    });
    const body = shown.map(row =>
      element("tr", {}, ...columns.map(column => element("td", kind(column), column.cell(row)))));
    container.replaceChildren(element("table", { className: shown.length <= 12 ? "short" : "" },
      element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...body)));
  }
  function onScreen() {
    render(rows.slice(from, from + ROWS));
    if (rows.length <= ROWS) return;
    const turn = (text, by) => Object.assign(button(text, () => { from += by; onScreen(); }),
      { disabled: from + by < 0 || from + by >= rows.length });
    container.append(paragraph(turn("Previous", -ROWS), " ", turn("Next", ROWS),
      ` ${amount(from + 1)} to ${amount(Math.min(from + ROWS, rows.length))} of ${amount(rows.length)}`));
  }
  addEventListener("beforeprint", () => {
    render(rows.slice(0, plan.mostPrinted), true);
    if (rows.length > plan.mostPrinted) container.append(note(cutNote));
  });
  addEventListener("afterprint", onScreen);
  onScreen();
}

function tableBlock({ columns, sites: siteOfRow, cutNote }) {
  const container = element("div", { className: "table" });
  table(container, [...columns[0].cells.keys()], columns.map(({ title, cells, order }, i) => ({
    title,
    text: !order.length,
    value: row => (order.length ? order[row] ?? Infinity : cells[row]),
    cell: row => (i === 0 && siteOfRow.length ? siteButton(siteOfRow[row]) : cells[row]),
  })), cutNote);
  return container;
}

function blockOf(block) {
  if (block.svg) return illustration(block);
  if (block.columns) return tableBlock(block);
  if (block.entries) return labelledTexts(block.entries);
  return block.note ? note(block.text) : paragraph(...keptTogether(block.text));
}

function showChapters() {
  document.querySelector("main").append(...plan.chapters.map(({ id, heading, blocks }) =>
    element("section", { id }, element("h2", {}, heading), ...blocks.map(blockOf))));
}
