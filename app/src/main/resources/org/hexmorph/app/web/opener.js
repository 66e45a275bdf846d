// Opens any body of a report in a playground, on the spot.
import { el } from "dom";
import { eachCell } from "hexes";
import { playground } from "playground";
import { packed, runCommand } from "story";

let drawn = {};
let shown = null;

/** The start and the walls that all of a study's runs share. */
export function drawWith(frames) {
  drawn = frames;
}

function cells(frame, wanted = () => true) {
  const found = [];
  if (frame) eachCell(frame, (cell, family) => wanted(family) && found.push(cell));
  return packed(found);
}

export const commandOf = (run) =>
  runCommand(run, drawn.start && "start-cells.csv", drawn.walls && "wall-cells.csv");

function open({ settings, seed, step }) {
  if (!shown) {
    const ground = playground();
    const close = el(
      "button",
      { id: "close", onclick: () => shown.dialog.close() },
      "Back to the report",
    );
    shown = {
      ground,
      dialog: document.body.appendChild(
        el("dialog", { "aria-label": "Playground", onclose: ground.pause }, close, ground.root),
      ),
    };
  }
  shown.dialog.showModal();
  shown.ground.open({
    settings,
    seed,
    step,
    start: cells(drawn.start),
    core: cells(drawn.start, (family) => family > 0),
    walls: cells(drawn.walls),
  });
}

export const openButton = ({ settings, seed, frame, step = frame.step }) =>
  el(
    "button.open",
    {
      onclick: () => open({ settings, seed, step }),
      title: "Runs this body here, to be cut and tuned",
    },
    "Play with it",
  );
