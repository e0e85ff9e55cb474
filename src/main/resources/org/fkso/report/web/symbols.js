// Symbols for a canvas. Each is a function that draws itself at x, y with the half-width r.

const BACKUP = "#0072b2";
const FADED = "#c9ccd1";

/** A mark's path is drawn for a half-width of 100, and its outline is a share of the half-width. */
function symbolOf({ path, fill, outline, width }) {
  const shape = new Path2D(path);
  return (pen, x, y, r) => {
    pen.fillStyle = fill;
    if (r < 1.5 && !width) return pen.fillRect(x - r, y - r, 2 * r, 2 * r);
    const scale = r / 100;
    pen.save();
    pen.transform(scale, 0, 0, scale, x, y);
    if (fill) pen.fill(shape);
    if (width) {
      Object.assign(pen, { strokeStyle: outline, lineWidth: 100 * width, lineJoin: "round" });
      pen.stroke(shape);
    }
    pen.restore();
  };
}

const faded = mark => ({ ...mark, fill: mark.fill && FADED, outline: FADED });

const CIRCLE = "M100 0A100 100 0 0 1-100 0A100 100 0 0 1 100 0";

/** Those that only the page has, for a chosen place and an outage. */
const symbols = {
  backup: symbolOf({ path: CIRCLE, fill: BACKUP }),
  lost: symbolOf({ path: "M-120-90H120L0 130Z", fill: plan.colours.lost }),
  chosen: symbolOf({ path: CIRCLE, outline: plan.colours.ink, width: 0.25 }),
  failed: symbolOf({ path: `${CIRCLE}M-55-55L55 55M-55 55L55-55`, fill: "#fff", outline: plan.colours.ink, width: 0.22 }),
};
