import { el, commandBox, note, playgroundLink, scoreText, successText } from "dom";
import { bodyCanvas, viewAround } from "hexes";

/** A labelled grid of bodies, all at one scale: a phase diagram or a map's archive. */
export function diagram({ columns, rows, tiles }) {
  const view = viewAround(tiles.map((tile) => tile.still.frame));
  const picked = el(
    "div.panel",
    { "aria-live": "polite" },
    note("Pick a body for its score and its command."),
  );
  const pick = ({ id, caption, score, still }) =>
    picked.replaceChildren(
      el(
        "div.row",
        {},
        el("b", {}, `id ${id}: ${caption}`),
        `success on ${successText(score)}, score ${scoreText(score)}`,
        playgroundLink(still),
      ),
      commandBox(still),
    );

  function cell(column, row) {
    const tile = tiles.find((tile) => tile.column === column && tile.row === row);
    const picture =
      tile &&
      bodyCanvas(
        tile.still.settings || "the defaults",
        columns.length > 7 ? 220 : 400,
        tile.still.frame,
        view,
      );
    return el("td", {}, tile && el("button", { onclick: () => pick(tile) }, picture, tile.caption));
  }

  const labelled = rows.some(Boolean);
  const across = columns.length + (labelled ? 0.6 : 0);
  // A map's columns all begin with the name of its measure, which may be wider than one of them.
  const measure = columns[0]?.match(/^\w+ (?=[<≥])/)?.[0] ?? "";
  const grid = el(
    "table.diagram",
    { style: `width: clamp(${80 * across}px, 100%, ${220 * across}px)` },
    el(
      "tr",
      {},
      labelled && el("th", { style: "width: 76px" }),
      columns.map((label) => el("th", { scope: "col" }, label.replace(measure, ""))),
    ),
    rows.map((label, row) =>
      el(
        "tr",
        {},
        labelled && el("th", { scope: "row" }, label),
        columns.map((_, column) => cell(column, row)),
      ),
    ),
  );
  const scroller = el("div.scroller", {}, grid);
  // On a narrow screen, the first corner of a map may hold nothing.
  requestAnimationFrame(() => {
    const first = grid.querySelector("td:not(:empty)");
    if (first) scroller.scrollLeft = first.offsetLeft + first.offsetWidth - scroller.clientWidth;
  });
  return [measure && note(`The columns go by ${measure.trim()}.`), scroller, picked].filter(
    Boolean,
  );
}
