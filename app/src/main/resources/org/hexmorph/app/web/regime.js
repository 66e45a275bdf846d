import { el, brief, commandBox, facts, note, panel, section, table } from "dom";
import { bodyCanvas, legend, viewAround } from "hexes";
import { openButton } from "opener";
import { player } from "player";
import { overlapPanel, seriesPanels } from "series";
import { treePanel } from "tree";

/** One regime at length. */
export function regimeSection(regime) {
  const { rank, id, movie, measures } = regime;
  const view = viewAround(movie.frames);
  const colony = movie.tree.length > 0;
  const healer = movie.overlaps.length > 0;
  const colours = colony
    ? "Each colour is the family of one early individual."
    : healer
      ? "Orange cells have grown since the last cut, where it left none."
      : "";
  const layered = measures.coreCellCount != null;
  const core = layered ? "The core is pale yellow. " : "";
  const means = Object.entries(measures).map(([name, value]) => [name, brief(value)]);
  const detail = section(
    `Rank ${rank} (id ${id})`,
    commandBox(movie.end),
    el(
      "div.columns",
      {},
      panel("Growth", player(movie, view, 840), note(core + colours), openButton(movie.end)),
      panel(
        "Potential field",
        bodyCanvas("The potential of each cell", 840, movie.end.frame, view, movie.potential),
        legend(movie.potential),
      ),
      panel(
        "Means over its seeds",
        el(
          "div.listing.tight",
          {},
          means.map((pair) => facts([pair])),
        ),
      ),
    ),
    colony && treePanel(movie),
    // Arms may return in other places, so their overlap with the form says little.
    healer && !layered && overlapPanel(movie),
    el("div.columns", {}, seriesPanels(movie)),
    panel(
      "How far each parameter can move",
      regime.tolerances.length > 0
        ? tolerances(regime)
        : [
            note("This takes a few hundred runs:"),
            commandBox({ command: regime.commands.tolerance }),
          ],
    ),
  );
  detail.id = "regime";
  detail.tabIndex = -1;
  return detail;
}

function tolerances({ toleranceSeeds: seeds, tolerances: parameters }) {
  const move = (from, to) =>
    brief(Number((to - from).toPrecision(4))).replace(/^(?=[1-9]|0\.)/, "+");
  const lost = (from, to) => (to == null ? "not found" : move(from, to));
  const rows = parameters.map(({ parameter, value, low, high, lostBelow, lostAbove }) => [
    el("b", {}, parameter),
    lost(value, lostBelow),
    String(low),
    el("b", {}, String(value)),
    String(high),
    lost(value, lostAbove),
  ]);
  return [
    note(
      `Each moves alone. It fails at the change that halves success (or the score, if it never succeeds), on ${seeds} fresh seeds a probe. Where no failure is found, nothing was tried beyond the last value that holds.`,
    ),
    table(["Parameter", "Fails at", "Holds from", "Value", "Holds to", "Fails at"], rows),
  ];
}
