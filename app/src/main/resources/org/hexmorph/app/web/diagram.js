import { el, commandBox, note, scoreText, successText } from "dom";
import { openButton } from "opener";
import { bodyCanvas, viewAround } from "hexes";

/** Kept here so that a live study's updates leave the reader's choice alone. */ let chosenId =
  null;

/** A labelled grid of bodies, all at one scale: a phase diagram or a map's archive. */
export function diagram({ columns, rows, tiles }, remembers = true) {
  const view = viewAround(tiles.map((tile) => tile.still.frame));
  const picked = el(
    "div.panel.picked",
    { "aria-live": "polite" },
    note("Pick a body for its score and its command."),
  );
  function pick({ id, caption, score, still }) {
    chosenId = id;
    grid
      .querySelectorAll("button")
      .forEach((button) => button.setAttribute("aria-pressed", button.dataset.id === String(id)));
    picked.replaceChildren(
      el(
        "div.row",
        {},
        el("b", {}, `id ${id}: ${caption}`),
        `success on ${successText(score)}, score ${scoreText(score)}`,
        openButton(still),
      ),
      commandBox(still),
    );
  }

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
    return el(
      "td",
      {},
      tile &&
        el(
          "button",
          { onclick: () => pick(tile), "data-id": tile.id, title: tile.caption },
          picture,
          el("span", {}, tile.caption),
        ),
    );
  }

  const labelled = rows.some(Boolean);
  const across = columns.length + (labelled ? 0.6 : 0);
  // A map's columns all begin with the name of its measure, which may be wider than one of them.
  const measure = columns[0]?.match(/^\w+ (?=[<≥])/)?.[0] ?? "";
  const grid = el(
    columns.length > 5 ? "table.diagram.crowded" : "table.diagram",
    { style: `width: min(100%, ${220 * across}px)` },
    el(
      "tr",
      {},
      labelled && el("th", { style: `width: ${70 / across}%` }),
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
  const earlier = tiles.find(({ id }) => id === chosenId);
  if (earlier && remembers) pick(earlier);
  return el("div.stack", {}, measure && note(`The columns go by ${measure.trim()}.`), grid, picked);
}
