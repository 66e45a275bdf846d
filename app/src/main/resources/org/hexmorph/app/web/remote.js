const MAX_STEPS_AT_ONCE = 64;

/** Cells as a short text: each run of them by its gap from the last, and its length. */
function packed(cells) {
  const runs = [];
  let end = 0;
  for (const cell of cells.toSorted((a, b) => a - b)) {
    if (runs.length > 0 && cell === end) runs[runs.length - 1]++;
    else runs.push(cell - end, 1);
    end = cell + 1;
  }
  return runs.map((number) => number.toString(36)).join(".");
}

function unpacked(text) {
  const cells = [];
  const runs = text.split(".").map((number) => Math.min(90_000, parseInt(number, 36)));
  for (let i = 0, cell = 0; i < runs.length && cells.length < 90_000; i += 2) {
    cell += runs[i];
    for (const end = cell + runs[i + 1]; cell < end; cell++) cells.push(cell);
  }
  return cells;
}

const BRUSHES = ["paint", "cut"];
const ACTIONS = [...BRUSHES, "tune", "isolate", "halve"];

/**
 * A simulation in the Java engine. Requests go one at a time, in the order made. Its story is all
 * that is needed to arrive at the same body again.
 */
export class RemoteSimulation {
  #queue = Promise.resolve(true);
  #path = "";
  #step = 0;
  #start = {};
  #acts = [];

  constructor(onState, onRefusal) {
    this.onState = onState;
    this.onRefusal = onRefusal;
  }

  story() {
    const acts = this.#acts.map((act) => act.join("_")).join("*");
    return { ...this.#start, step: this.#step, ...(acts && { acts }) };
  }

  async retell({ settings = "", seed = "1", step = 1, acts = "" }) {
    const planned = acts.split("*").map((act) => act.split("_"));
    let going = await this.restart(settings, seed);
    for (const [at, action, detail] of planned.filter(([, action]) => ACTIONS.includes(action))) {
      going &&= await this.#reach(Number(at));
      going &&= await this.act(action, BRUSHES.includes(action) ? unpacked(detail) : detail);
    }
    return going && this.#reach(Number(step));
  }

  restart(settings, seed) {
    return this.#post(
      () => `/api/playgrounds?${new URLSearchParams({ seed })}`,
      settings,
      ({ id, state }) => {
        this.#path = `/api/playgrounds/${id}`;
        this.#start = { settings: state.settings, seed };
        this.#acts = [];
        return state;
      },
    );
  }

  advance(steps) {
    return this.#post(
      () => `${this.#path}/step?steps=${Math.min(MAX_STEPS_AT_ONCE, steps)}`,
      "",
      (state) => state,
    );
  }

  act(action, detail) {
    return this.#post(
      () => `${this.#path}/${action}`,
      String(detail),
      (state) => {
        this.#acts.push([this.#step, action, BRUSHES.includes(action) ? packed(detail) : detail]);
        return state;
      },
    );
  }

  fileUrl(name) {
    return `${this.#path}/files/${name}`;
  }

  async #reach(step) {
    let going = true;
    while (going && this.#step < step) going = await this.advance(step - this.#step);
    return going;
  }

  /** Resolves to whether the engine took the request. */
  #post(url, body, stateOf) {
    this.#queue = this.#queue
      .then(async () => {
        const response = await fetch(url(), { method: "POST", body });
        if (response.ok) {
          const state = stateOf(await response.json());
          this.#step = state.frame.step;
          this.onState(state);
        } else this.onRefusal(await response.text());
        return response.ok;
      })
      .catch(() => this.onRefusal("The viewer no longer answers. Start it, and reload this page."));
    return this.#queue;
  }
}
