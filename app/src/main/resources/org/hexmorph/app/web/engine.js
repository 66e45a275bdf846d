// The page's side of the worker that runs the model.
import { flatColours, shades, unpacked } from "payload";

const CORE = flatColours.length - 3;
const WALL = flatColours.length - 2;
const ROW_LENGTH = 8;

/** What the engine will not do, in its own words. */
export class Refusal extends Error {}

function frameOf({ cells, families, core, walls }, size, step) {
  const colours = new Int8Array(size * size).fill(-1);
  cells.forEach((cell, i) => (colours[cell] = families[i]));
  core.forEach((cell) => (colours[cell] = CORE));
  walls.forEach((cell) => (colours[cell] = WALL));
  const runs = [];
  for (let cell = 0, end = 0; cell < colours.length; cell++) {
    if (colours[cell] < 0) continue;
    if (cell === end && runs.at(-1) === colours[cell]) runs[runs.length - 2]++;
    else runs.push(cell - end, 1, colours[cell]);
    end = cell + 1;
  }
  return { step, size, runs };
}

function shading(potentials) {
  const finite = potentials.filter(Number.isFinite);
  const low = finite.reduce((least, value) => Math.min(least, value), finite[0] ?? 0);
  const high = finite.reduce((most, value) => Math.max(most, value), low);
  const shade = (value) => (Math.min(high, Math.max(low, value)) - low) / (high - low) || 0;
  return {
    low,
    high,
    shades: potentials.map((value) => Math.round(shade(value) * (shades.length - 1))),
  };
}

function stateOf(answer) {
  const [settings, ...pairs] = answer.settings.split("\n");
  const parameters = Object.fromEntries(pairs.map((pair) => pair.split("=")));
  const rows = Array.from({ length: answer.rows.length / ROW_LENGTH }, (_, i) =>
    answer.rows.slice(i * ROW_LENGTH, (i + 1) * ROW_LENGTH),
  );
  const frame = frameOf(answer, Number(parameters.size), rows.at(-1)[0]);
  return {
    ...answer,
    settings,
    parameters,
    rows,
    frame,
    potential: () => shading(answer.potentials),
  };
}

/** Starts an engine. It takes one order at a time, and answers with its new state. */
export async function startEngine() {
  const source = new Blob([document.getElementById("worker").textContent], {
    type: "text/javascript",
  });
  const worker = new Worker(URL.createObjectURL(source));
  const ask = (message) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) =>
        data.failure
          ? reject(new Error(data.failure))
          : data.refusal
            ? reject(new Refusal(data.refusal))
            : resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.postMessage(message);
    });
  await ask({ bytes: await unpacked("engine").arrayBuffer() });
  return async (...words) =>
    stateOf(await ask({ words: words.map((word) => String(word).replaceAll("\n", " ")) }));
}
