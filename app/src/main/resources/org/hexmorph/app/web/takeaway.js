// What a visitor can take away from the playground: files, and commands that lead on from its body.
import { el, choice, commandBox, note } from "dom";
import { model } from "payload";
import { csv, save } from "save";
import { cellsOf, command, runCommand } from "story";

const [CELLS, START, WALLS] = ["cells.csv", "start-cells.csv", "wall-cells.csv"];

function cellsFile(cells, size, core = [], potentials) {
  const inCore = new Set(core);
  const row = (cell, i) => [
    cell % size,
    Math.floor(cell / size),
    ...(potentials ? [Number.isFinite(potentials[i]) ? Number(potentials[i].toFixed(6)) : ""] : []),
    ...(core.length ? [Number(inCore.has(cell))] : []),
  ];
  return csv([
    ["column", "row", ...(potentials ? ["potential"] : []), ...(core.length ? ["core"] : [])],
    ...cells.map(row),
  ]);
}

export function takeaway(session, canvas) {
  const files = {
    [CELLS]: ({ cells, frame, core, potentials }) => cellsFile(cells, frame.size, core, potentials),
    [START]: ({ frame }) =>
      cellsFile(cellsOf(session.story().start), frame.size, cellsOf(session.story().core)),
    [WALLS]: ({ walls, frame }) => cellsFile(walls, frame.size),
    "timeseries.csv": () =>
      csv([
        model.columns,
        ...session.series.map((row) =>
          row.map((value) => (Number.isFinite(value) ? Number(value.toFixed(4)) : "")),
        ),
      ]),
  };
  const buttons = Object.keys(files).map((name) =>
    el(
      "button",
      {
        "aria-label": `Save ${name}`,
        onclick: () => save(name, "text/csv", files[name](session.state)),
      },
      name,
    ),
  );
  const picture = el(
    "button",
    { onclick: () => canvas.toBlob((png) => save("body.png", "image/png", png)) },
    "body.png",
  );
  const [again, advice, onward] = [el("div", { id: "again" }), note(), el("div", { id: "onward" })];
  const [goalLabel, goal] = choice("Search from here for", "goal", model.objectives, show);
  let shown = "";

  function show() {
    const [{ settings, walls }, story] = [session.state, session.story()];
    const wallsFile = walls.length > 0 && WALLS;
    // A body that was changed by hand follows from no seed, so its cells stand in for its past.
    const run = story.acts
      ? runCommand({ settings, seed: story.seed, step: 1 }, CELLS, wallsFile)
      : runCommand(story, story.start && START, wallsFile);
    const search = command("search", "--objective", goal.value, "--from", settings || "reference");
    if (shown === run + search) return;
    shown = run + search;
    const needed = [CELLS, START, WALLS].filter((name) => run.includes(` ${name}`));
    advice.textContent = `This command gives this body${needed.length ? `, beside ${needed.join(" and ")}` : ""}:`;
    again.replaceChildren(commandBox({ command: run }));
    onward.replaceChildren(commandBox({ command: search }));
    buttons[1].hidden = !story.start;
    buttons[2].hidden = !wallsFile;
  }

  return { parts: [el("div.row", {}, buttons, picture), advice, again, goalLabel, onward], show };
}
