// A living body, which can be cut, painted, walled in and tuned.
import { el, brief, choice, facts, note } from "dom";
import { brushOn } from "brush";
import { chart, redraw } from "charts";
import { field, parameterControls } from "controls";
import { Refusal } from "engine";
import { bodyCanvas, draw, legend, wholeGrid } from "hexes";
import { model } from "payload";
import { plot } from "series";
import { Session } from "session";
import { packed } from "story";
import { takeaway } from "takeaway";

const CHART_ROWS = 1500;
/** How often the figures and the address follow a body that plays. Browsers allow few more changes of address. */
const FOLLOW_MILLIS = 330;
const NEEDS_RESTART = ["size", "radius", "layers"];
const CHANGED = "(changed)";
const UNABLE =
  "This browser cannot run the model, which needs WebAssembly with garbage collection; a current Chrome, Edge, Firefox or Safari can.";
const isOfCore = (name) =>
  model.controls.find((control) => control.name === name)?.group === "CORE";
const bodyNamed = (name) => model.bodies.find((body) => body.name === name);

/** Makes a playground, which tells of its story whenever that has changed. */
export function playground(onStory = () => {}) {
  const session = new Session(accept);
  const controls = parameterControls(change);
  const canvas = bodyCanvas(
    "The body. Drag, or use the arrow keys with Shift, to use the tool.",
    760,
  );
  const message = el("p.warning", { role: "alert", id: "message" });
  const progress = el("p.faint", { role: "status", id: "progress" });
  const [scale, indices] = [el("div"), el("div", { id: "indices" })];
  const seed = field("seed", "seed", (typed) => restart({}, typed));
  const button = (id, text, onclick) => el("button", { id, onclick }, text);
  const playButton = button("play", "Play", () => (playing ? pause() : play()));
  const shelf = (title) =>
    el(
      "optgroup",
      { label: title },
      model.bodies.filter((body) => body.shelf === title).map(({ name }) => el("option", {}, name)),
    );
  const preset = el(
    "select",
    { id: "preset", onchange: () => choose(preset.value) },
    el("option", { disabled: "" }, CHANGED),
    [...new Set(model.bodies.map((body) => body.shelf))].map(shelf),
  );
  const angle = el("input", {
    id: "angle",
    type: "number",
    value: 90,
    step: 15,
    "aria-label": "Degrees",
  });
  const [speedLabel, speed] = choice(
    "Steps a second",
    "speed",
    ["10", "30", "100", "500", "2000"],
    follow,
  );
  const [viewLabel, view] = choice("View", "view", ["state", "potential"], () =>
    accept(session.state),
  );
  const [toolLabel, tool] = choice("Brush", "tool", ["cut", "paint", "wall", "isolate"], () => {});
  const cells = chart("Cells over time", () =>
    plot("Cells", { columns: model.columns, series: session.series.slice(-CHART_ROWS) }),
  );
  const taken = takeaway(session, canvas);
  let playing = null;
  let following = null;
  let retelling = null;
  let presetSeed = "1";
  /** The core's values, kept while the body has one layer. */
  let ofCore = {};

  function accept(state) {
    const potential = view.value === "potential" ? state.potential() : null;
    draw(canvas, state.frame, wholeGrid(state.frame.size), potential);
    scale.replaceChildren(potential ? legend(potential) : "");
    controls.show(state.parameters);
    following ??= setTimeout(follow, playing ? FOLLOW_MILLIS : FOLLOW_MILLIS / 5);
  }

  function follow() {
    clearTimeout(following);
    following = null;
    if (!session.state) return;
    preset.value =
      model.bodies.find(({ settings }) => settings === session.state.settings)?.name ?? CHANGED;
    indices.replaceChildren(
      facts(model.columns.map((name, i) => [name, brief(session.series.at(-1)[i])])),
    );
    taken.show();
    redraw(cells);
    if (!retelling) onStory({ ...session.story(), speed: speed.value, view: view.value });
  }

  /** The sentence stays until the visitor next does something. */
  function refuse(failure) {
    pause();
    message.textContent =
      failure instanceof Refusal
        ? failure.message
        : session.state
          ? `The engine has failed (${failure.message}); reload the page.`
          : UNABLE;
  }

  /** Until it has arrived, nothing may change the body, or the story would take another turn. */
  async function retell(storyNow) {
    const turn = (retelling = {});
    const locked = root.querySelectorAll(".lockable");
    try {
      await session.retell(storyNow, (step, last) => {
        locked.forEach((part) => (part.inert = true));
        progress.textContent = `Growing this body: step ${step} of ${last}.`;
      });
      seed.show(session.story().seed, true);
    } finally {
      if (retelling === turn) {
        retelling = null;
        progress.textContent = "";
        locked.forEach((part) => (part.inert = false));
        follow();
      }
    }
  }

  /** Resolves to whether the story could be told. */
  async function open(story) {
    pause();
    message.textContent = "";
    view.value = story.view === "potential" ? "potential" : "state";
    speed.value = story.speed;
    speed.value ||= "100";
    try {
      await retell(() => story);
      controls.show(session.state.parameters, true);
      ofCore = {};
      return true;
    } catch (failure) {
      refuse(failure);
      return false;
    }
  }

  async function choose(name, going = playing) {
    const body = bodyNamed(name);
    const own = session.state ? session.story().seed : presetSeed;
    // A seed that the visitor has chosen stays.
    const story = {
      settings: body.settings,
      seed: own === presetSeed ? body.seed : own,
      view: view.value,
      speed: speed.value,
    };
    presetSeed = body.seed;
    if ((await open(story)) && going) play();
  }

  /** Z is left out, so that it follows Y. Walls stay, and so does a start, while the grid does. */
  function restart(changes = {}, typedSeed) {
    return retell(() => {
      const { Z, ...now } = session.state.parameters;
      const { seed, start, core } = session.story();
      ofCore = {
        ...ofCore,
        ...Object.fromEntries(Object.entries(now).filter(([name]) => isOfCore(name))),
      };
      const all = { ...ofCore, ...now, ...changes };
      const settings = Object.entries(all)
        .filter(([name]) => all.layers !== "1" || !isOfCore(name))
        .map((pair) => pair.join("="))
        .join(" ");
      return {
        settings,
        seed: typedSeed ?? seed,
        ...(!("size" in changes) && {
          walls: packed(session.state.walls),
          ...(!("radius" in changes) && { start, core }),
        }),
      };
    });
  }

  function change(name, value) {
    return NEEDS_RESTART.includes(name)
      ? restart({ [name]: value })
      : session.act("tune", `${name}=${value}`);
  }

  const act = (action, detail) => session.act(action, detail).catch(refuse);

  /** An empty grid to paint on. Paused, so that a first stroke does not wither at once. */
  function clear() {
    pause();
    tool.value = "paint";
    act(
      "cut",
      Array.from({ length: session.state.frame.size ** 2 }, (_, cell) => cell),
    );
  }

  async function play() {
    const turn = (playing = {});
    playButton.textContent = "Pause";
    for (let owed = 0, then = performance.now(); playing === turn; ) {
      const now = await new Promise(requestAnimationFrame);
      owed = Math.min(session.chunk, owed + (Math.max(0, now - then) / 1000) * Number(speed.value));
      then = now;
      if (owed >= 1 && playing === turn) {
        await session.advance(Math.floor(owed)).catch(refuse);
        owed %= 1;
      }
    }
  }

  function pause() {
    playing = null;
    playButton.textContent = "Play";
    session.inTurn(follow);
  }

  const things = [
    [
      "Cut it in half",
      "Does it grow back? You can also cut by dragging.",
      async () => {
        await act("halve", Math.floor(360 * Math.random()));
        play();
      },
    ],
    [
      "Wall in a glider",
      "Its old cells tire, so it travels. Drag to draw walls in its way.",
      () => {
        tool.value = "wall";
        choose("glider", true);
      },
    ],
    [
      "Watch one divide",
      "Each colour is a family. Then nudge R, and see how little it takes.",
      () => {
        tool.value = "cut";
        choose("spots", true);
      },
    ],
  ];

  const easel = brushOn(
    canvas,
    () => wholeGrid(session.state.frame.size),
    (touched, tip) =>
      tool.value !== "isolate" ? act(tool.value, touched) : tip >= 0 && act("isolate", tip),
  );
  const more = (title, ...parts) =>
    el("details", {}, el("summary.faint", {}, title), el("div.stack", {}, parts));
  const root = el(
    "div.playground",
    {},
    el(
      "div.panel.stage",
      {},
      message,
      progress,
      el(
        "div.stack.lockable",
        {},
        easel,
        scale,
        el(
          "div.row",
          {},
          playButton,
          button("step", "Step", () => session.advance(1).catch(refuse)),
          button("restart", "Restart", () => restart().catch(refuse)),
          toolLabel,
          speedLabel,
        ),
      ),
    ),
    el(
      "div.stack",
      {},
      el(
        "div.panel.lockable",
        {},
        el("h3", {}, "Three things to try"),
        things.map(([title, hint, onclick]) =>
          el("div.thing", {}, el("button", { onclick }, title), note(hint)),
        ),
      ),
      el(
        "div.panel.controls",
        {},
        el("label.field", {}, "Body", preset),
        el(
          "div.stack.lockable",
          {},
          controls.foremost,
          note(
            "A cell grows from the potential G up, and dies at R or below. The formula may use cellAge, neighbours, sum(n) and names of your own.",
          ),
          seed.label,
          controls.groups,
          more(
            "More tools",
            viewLabel,
            el(
              "div.row",
              {},
              button("clear", "Clear", clear),
              button("halve", "Cut off the half towards", () => act("halve", angle.value)),
              angle,
              "°",
            ),
          ),
        ),
        more("Measures", indices, cells),
        more("Save it, or go on with the program", taken.parts),
      ),
    ),
  );
  for (const event of ["click", "pointerdown"])
    root.addEventListener(
      event,
      ({ target }) =>
        session.state && target.matches("button, select, canvas") && (message.textContent = ""),
      true,
    );

  return { root, open, choose, play, pause, refuse, isReady: () => session.state != null };
}
