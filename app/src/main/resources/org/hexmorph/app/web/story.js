// A story is all that leads to a body: its settings, seed, start and walls, and what was done when.
import { Refusal } from "engine";

const BRUSHES = ["paint", "cut", "wall"];
const ACTIONS = [...BRUSHES, "tune", "isolate", "halve"];
const MOST_CELLS = 90_000;
const MOST_STEPS = 100_000;
const DAMAGED = "This link is cut short or damaged, so it leads to no body.";

/** Cells as a short text: each run of them by its gap from the last, and its length. */
export function packed(cells) {
  const runs = [];
  let end = 0;
  for (const cell of cells.toSorted((a, b) => a - b)) {
    if (runs.length > 0 && cell === end) runs[runs.length - 1]++;
    else runs.push(cell - end, 1);
    end = cell + 1;
  }
  return runs.map((number) => number.toString(36)).join(".");
}

export function cellsOf(text = "") {
  if (text === "") return [];
  const runs = text.split(".").map((number) => parseInt(number, 36));
  if (
    runs.length % 2 ||
    !(runs.reduce((sum, run) => sum + run) <= MOST_CELLS) ||
    runs.some((run) => run < 0)
  )
    throw new Refusal(DAMAGED);
  const cells = [];
  for (let i = 0, cell = 0; i < runs.length; i += 2) {
    cell += runs[i];
    for (const end = cell + runs[i + 1]; cell < end; cell++) cells.push(cell);
  }
  return cells;
}

export const act = (step, action, detail) =>
  [step, action, BRUSHES.includes(action) ? packed(detail) : detail].join("_");

/** Each act as its step and the words of its order. */
export function actsOf({ acts = "", step = 1 }) {
  // A formula has stars of its own.
  const all = acts
    .split(/\*(?=\d+_[a-z]+_)/)
    .filter(Boolean)
    .map((text) => {
      const [, at, action, detail] = /^(\d+)_([a-z]+)_(.*)$/.exec(text) ?? [];
      if (!ACTIONS.includes(action)) throw new Refusal(DAMAGED);
      return [Number(at), action, BRUSHES.includes(action) ? cellsOf(detail) : detail];
    });
  if (!(Number(step) >= (all.at(-1)?.[0] ?? 1))) throw new Refusal(DAMAGED);
  if (Number(step) > MOST_STEPS)
    throw new Refusal(`The playground stops at step ${MOST_STEPS}; use hexmorph run.`);
  return all;
}

/** It begins with the number of its parts and ends with a short one, so a lost end shows. */
export function addressOf(story) {
  const parts = Object.entries(story).filter(([, value]) => value !== "");
  return `#${new URLSearchParams([["parts", parts.length], ...parts])}`;
}

export function storyAt(address) {
  const { parts, ...story } = Object.fromEntries(new URLSearchParams(address.slice(1)));
  if ((parts && Number(parts) !== Object.keys(story).length) || (story.acts && !story.view))
    throw new Refusal(DAMAGED);
  return story;
}

const quoted = (word) =>
  /^[\w./:=,+@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

export const command = (...words) =>
  ["hexmorph", ...words.flat(2).filter(Boolean).map(String)].map(quoted).join(" ");

/** The command that makes a run again, given the files of its start and its walls. */
export const runCommand = ({ settings, seed, step }, start, walls) =>
  command(
    "run",
    settings
      .split(" ")
      .filter(Boolean)
      .map((setting) => ["--set", setting]),
    "--seed",
    seed,
    "--steps",
    step,
    start && ["--start", start],
    walls && ["--walls", walls],
  );
