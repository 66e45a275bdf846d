// Steps, tunes and paints a simulation that runs in the Java engine.
import { el, brief, choice, commandBox, facts, heading, note, panel } from "dom";
import { brushOn } from "brush";
import { chart, redraw } from "charts";
import { parameterControls } from "controls";
import { bodyCanvas, draw, eachCell, legend, wholeGrid } from "hexes";
import { content as model } from "payload";
import { RemoteSimulation } from "remote";
import { plot } from "series";

const MAX_STEPS_AT_ONCE = 64;
const CELLS_AT_ONCE = 30_000;
const CHART_ROWS = 1500;
const NEEDS_RESTART = ["size", "radius", "layers"];
const FILES = ["cells.csv", "timeseries.csv", "summary.txt", "state.png", "potential.png"];

const CHANGED = "(changed)";

const link = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
const simulation = new RemoteSimulation(accept, refuse);
const controls = parameterControls(model.controls, change);
const canvas = bodyCanvas(
  "The body. Drag, or use the arrow keys with Shift, to use the tool.",
  906,
);
const message = el("p.warning", { role: "alert" });
const scale = el("div");
const indices = el("div", { id: "indices" });
const downloads = FILES.map((name) => el("a", { download: name }, name));
const seed = el("input", { id: "seed", onchange: () => restart() });
const playButton = el(
  "button",
  { id: "play", onclick: () => (playing ? pause() : play()) },
  "Play",
);
const presetGroup = (label, ours) =>
  el(
    "optgroup",
    { label },
    Object.keys(model.presets)
      .filter((name) => model.finds.includes(name) === ours)
      .map((name) => el("option", {}, name)),
  );
let presetSeed = "1";
function choosePreset() {
  // A seed that the visitor has chosen stays.
  if (seed.value === presetSeed) seed.value = model.seeds[preset.value];
  presetSeed = model.seeds[preset.value];
  return restart(model.presets[preset.value]);
}
const preset = el(
  "select",
  { id: "preset", onchange: choosePreset },
  el("option", { disabled: "" }, CHANGED),
  presetGroup("The paper's", false),
  presetGroup("Our finds", true),
);
const presetLabel = el("label", {}, "Preset", preset);
const angle = el("input", {
  id: "angle",
  type: "number",
  value: 90,
  step: 15,
  "aria-label": "Degrees",
});
const onward = el("div", { id: "onward" });
const [goalLabel, goal] = choice("For", "goal", model.objectives, showParameters);
const [speedLabel, speed] = choice("Steps a second", "speed", ["10", "30", "100", "500"], () => {});
const [viewLabel, view] = choice("View", "view", ["state", "potential"], () => {
  paint();
  remember();
});
const [toolLabel, tool] = choice("Tool", "tool", ["paint", "cut", "isolate"], () => {});
const cells = chart("Cells over time", () => plot("Cells", { columns: model.columns, series }));
let state = null;
let series = [];
let playing = null;
let chartedAt = 0;
let remembering = null;

function showParameters() {
  controls.show(state.parameters);
  preset.value =
    Object.keys(model.presets).find((name) => model.presets[name] === state.settings) ?? CHANGED;
  onward.replaceChildren(
    commandBox({
      command: `hexmorph search --objective ${goal.value} --from '${state.settings || "reference"}'`,
    }),
  );
}

/** Keeps the address such that it leads to this very body. */
function remember() {
  const story = { ...simulation.story(), view: view.value, speed: speed.value };
  history.replaceState(null, "", `#${new URLSearchParams(story)}`);
}

async function openLink() {
  const story = link();
  message.textContent = "";
  pause();
  seed.value = story.seed ?? "1";
  view.value = story.view === "potential" ? "potential" : "state";
  speed.value = story.speed;
  speed.value ||= "100";
  if (!(await simulation.retell(story)) && !state) {
    const refusal = message.textContent;
    seed.value = "1";
    await restart("");
    message.textContent = refusal;
  }
}

function accept(next) {
  const changed = JSON.stringify(next.parameters) !== JSON.stringify(state?.parameters);
  state = next;
  series = [...series.filter((row) => row[0] < state.rows[0][0]), ...state.rows].slice(-CHART_ROWS);
  if (changed) showParameters();
  clearTimeout(remembering);
  remembering = setTimeout(remember, 150);
  indices.replaceChildren(facts(model.columns.map((name, i) => [name, brief(series.at(-1)[i])])));
  downloads.forEach((download) => (download.href = simulation.fileUrl(download.download)));
  paint();
  if (!playing || performance.now() - chartedAt > 250) {
    chartedAt = performance.now();
    redraw(cells);
  }
}

/** The sentence stays until the visitor next does something: steps may still be under way. */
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

/** Z is left out, so that it follows Y, and so is all that a body without a core lacks. */
function currentSettings(changes = {}) {
  const { Z, ...parameters } = { ...state?.parameters, ...changes };
  return Object.entries(parameters)
    .filter(([name]) => parameters.layers !== "1" || !/^(fade|core)/.test(name))
    .map((pair) => pair.join("="))
    .join(" ");
}

function restart(settings = currentSettings()) {
  return simulation.restart(settings, seed.value);
}

function change(name, value) {
  if (NEEDS_RESTART.includes(name)) restart(currentSettings({ [name]: value }));
  else simulation.act("tune", `${name}=${value}`);
}

/** An empty grid to paint on. Paused, so that a first stroke does not wither at once. */
function clear() {
  pause();
  tool.value = "paint";
  const live = [];
  eachCell(state.frame, (cell) => live.push(cell));
  while (live.length > 0) simulation.act("cut", live.splice(0, CELLS_AT_ONCE));
}

async function play() {
  const turn = (playing = {});
  playButton.textContent = "Pause";
  for (let owed = 0, then = performance.now(); playing === turn; ) {
    const now = await new Promise(requestAnimationFrame);
    owed = Math.min(MAX_STEPS_AT_ONCE, owed + ((now - then) / 1000) * Number(speed.value));
    then = now;
    if (owed >= 1 && playing === turn) {
      await simulation.advance(Math.floor(owed));
      owed %= 1;
    }
  }
}

function pause() {
  playing = null;
  playButton.textContent = "Play";
  redraw(cells);
}

for (const event of ["click", "change", "pointerdown"])
  addEventListener(
    event,
    ({ target }) => target.matches("button, input, select, canvas") && (message.textContent = ""),
    true,
  );
addEventListener("hashchange", openLink);
await openLink();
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
      note("Changes act at once; size, radius and layers restart the run."),
    ),
    el(
      "div.panel.stage",
      {},
      el(
        "div.row",
        {},
        playButton,
        el("button", { id: "step", onclick: () => simulation.advance(1) }, "Step"),
        el("button", { id: "restart", onclick: () => restart() }, "Restart"),
        speedLabel,
      ),
      el(
        "div.row",
        {},
        viewLabel,
        toolLabel,
        el("button", { id: "clear", onclick: clear }, "Clear"),
        el(
          "span",
          {},
          el(
            "button",
            { id: "halve", onclick: () => simulation.act("halve", angle.value) },
            "Cut off the half towards",
          ),
          " ",
          angle,
          "°",
        ),
      ),
      message,
      brushOn(
        canvas,
        () => wholeGrid(state.frame.size),
        (touched, tip) =>
          tool.value !== "isolate"
            ? simulation.act(tool.value, touched)
            : tip >= 0 && simulation.act("isolate", tip),
      ),
      scale,
    ),
    panel(
      "Measures",
      indices,
      cells,
      el("h3", {}, "Save"),
      el("div.row", {}, downloads),
      note("This page's address leads to this very body, so it can be mailed."),
      el("h3", {}, "Search from here"),
      goalLabel,
      onward,
    ),
  ),
);
