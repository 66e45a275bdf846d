import { el, brief, commandBox, facts, note, panel, section, table } from "dom";
import { bodyCanvas, legend, viewAround } from "hexes";
import { player } from "player";
import { censusPanel, seriesPanels } from "series";

/** One regime at length. */
export function regimeSection({ rank, id, movie, measures, parameters }) {
  const view = viewAround(movie.frames);
  const colony = movie.census.length > 0;
  const colours = colony
    ? "Each colour is the family of one early individual."
    : parameters.cutStep
      ? "Orange cells have grown back into the cut rows."
      : "";
  const means = Object.entries(measures).map(([name, value]) => [name, brief(value)]);
  const detail = section(
    `Regime ${rank} (id ${id})`,
    commandBox(movie.end),
    el(
      "div.columns",
      {},
      panel("Growth", player(movie, view, 840), note(colours)),
      panel(
        "Potential field",
        bodyCanvas("The potential of each cell", 840, movie.end.frame, view, movie.potential),
        legend(movie.potential),
      ),
      panel("Means over its seeds", facts(means)),
    ),
    el("div.columns", {}, seriesPanels(movie)),
    colony && censusPanel(movie),
  );
  detail.id = "regime";
  detail.tabIndex = -1;
  return detail;
}

export function toleranceSection({ tolerances }) {
  const move = (from, to) => brief(Number((to - from).toFixed(4))).replace(/^(?=[1-9]|0\.)/, "+");
  const lost = (from, to) => (to == null ? "not lost" : move(from, to));
  const rows = tolerances.map(({ name, value, low, high, lostBelow, lostAbove }) => [
    el("b", {}, name),
    lost(value, lostBelow),
    String(low),
    el("b", {}, String(value)),
    String(high),
    lost(value, lostAbove),
  ]);
  return section(
    "How far the leader can move",
    note(
      "One parameter at a time, by steps from 0.001 to 1 (or 1 to 4 for a whole number), on four seeds. The regime is lost when the commonest fate changes or the score halves.",
    ),
    el(
      "div.panel",
      {},
      table(["Parameter", "Lost at", "Kept down to", "Value", "Kept up to", "Lost at"], rows),
    ),
  );
}
