// Steps, tunes and paints a simulation that runs in the Java engine.
import { el, brief, choice, facts, heading, note, panel } from "dom";
import { brushOn } from "brush";
import { chart, redraw } from "charts";
import { parameterControls } from "controls";
import { bodyCanvas, draw, legend, wholeGrid } from "hexes";
import { content as model } from "payload";
import { RemoteSimulation } from "remote";
import { plot } from "series";

const MAX_STEPS_AT_ONCE = 64;
const CHART_ROWS = 1500;
const NEEDS_RESTART = ["size", "radius"];
const FILES = ["timeseries.csv", "summary.txt", "state.png", "potential.png"];

const link = new URLSearchParams(location.hash.slice(1));
const simulation = new RemoteSimulation(accept, refuse);
const controls = parameterControls(model.controls, change);
const canvas = bodyCanvas(
  "The body. Drag, or use the arrow keys with Shift, to paint or cut.",
  906,
);
const message = el("p.warning", { role: "alert" });
const scale = el("div");
const indices = el("div", { id: "indices" });
const downloads = FILES.map((name) => el("a", { download: name }, name));
const seed = el("input", { id: "seed", value: link.get("seed") ?? "1", onchange: () => restart() });
const playButton = el(
  "button",
  { id: "play", onclick: () => (playing ? pause() : play()) },
  "Play",
);
const [presetLabel, preset] = choice("Preset", "preset", Object.keys(model.presets), () =>
  restart(model.presets[preset.value]),
);
const [speedLabel, speed] = choice("Steps a second", "speed", ["10", "30", "100", "500"], () => {});
const [viewLabel, view] = choice("View", "view", ["state", "potential"], paint);
const [toolLabel, tool] = choice("Drag to", "tool", ["paint", "cut"], () => {});
const cells = chart("Cells over time", () => plot("Cells", { columns: model.columns, series }));
let state = null;
let series = [];
let playing = null;
let chartedAt = 0;

function accept(next) {
  const changed = JSON.stringify(next.parameters) !== JSON.stringify(state?.parameters);
  state = next;
  series = [...series.filter((row) => row[0] < state.rows[0][0]), ...state.rows].slice(-CHART_ROWS);
  message.textContent = "";
  if (changed) controls.show(state.parameters);
  indices.replaceChildren(facts(model.columns.map((name, i) => [name, brief(series.at(-1)[i])])));
  downloads.forEach((download) => (download.href = simulation.fileUrl(download.download)));
  paint();
  if (!playing || performance.now() - chartedAt > 250) {
    chartedAt = performance.now();
    redraw(cells);
  }
}

function refuse(sentence) {
  pause();
  message.textContent = sentence;
  if (state) controls.show(state.parameters, true);
}

function paint() {
  const potential = view.value === "potential" ? state.potential : null;
  draw(canvas, state.frame, wholeGrid(state.frame.size), potential);
  scale.replaceChildren(potential ? legend(potential) : "");
}

/** Z is left out, so that it follows Y. */
function currentSettings(changes = {}) {
  const { Z, ...parameters } = { ...state?.parameters, ...changes };
  return Object.entries(parameters)
    .map((pair) => pair.join("="))
    .join(" ");
}

function restart(settings = currentSettings()) {
  return simulation.restart(settings, seed.value);
}

function change(name, value) {
  if (NEEDS_RESTART.includes(name)) restart(currentSettings({ [name]: value }));
  else simulation.send("tune", `${name}=${value}`);
}

async function play() {
  const turn = (playing = {});
  playButton.textContent = "Pause";
  for (let owed = 0, then = performance.now(); playing === turn; ) {
    const now = await new Promise(requestAnimationFrame);
    owed = Math.min(MAX_STEPS_AT_ONCE, owed + ((now - then) / 1000) * Number(speed.value));
    then = now;
    if (owed >= 1 && playing === turn) {
      await simulation.send(`step?steps=${Math.floor(owed)}`);
      owed %= 1;
    }
  }
}

function pause() {
  playing = null;
  playButton.textContent = "Play";
  redraw(cells);
}

speed.value = "100";
if (link.has("settings")) preset.selectedIndex = -1;
await restart(link.get("settings") ?? "");
document.querySelector("main").replaceChildren(
  heading("Playground", model.hasStudy && note(el("a", { href: "/" }, "Back to the study"))),
  el(
    "div.playground",
    {},
    el(
      "div.panel.controls",
      {},
      presetLabel,
      el("label", {}, "Seed", seed),
      controls.labels,
      note("Changes act at once; size and radius restart the run."),
    ),
    el(
      "div.panel.stage",
      {},
      el(
        "div.row",
        {},
        playButton,
        el("button", { id: "step", onclick: () => simulation.send("step") }, "Step"),
        el("button", { id: "restart", onclick: () => restart() }, "Restart"),
        speedLabel,
      ),
      el("div.row", {}, viewLabel, toolLabel),
      message,
      brushOn(
        canvas,
        () => wholeGrid(state.frame.size),
        (touched) => simulation.send(tool.value, touched.join()),
      ),
      scale,
    ),
    panel("Indices", indices, cells, el("h3", {}, "Save"), el("div.row", {}, downloads)),
  ),
);
