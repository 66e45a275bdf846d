// One simulation in the worker, and the story that has led to it. Requests go one at a time, in the order made.
import { startEngine } from "engine";
import { act, actsOf, cellsOf } from "story";

const CHUNK_MILLIS = 60;

export class Session {
  /** The engine's latest state, and the rows of the time series up to it. */
  state = null;
  series = [];
  #queue = Promise.resolve();
  #engine;
  #start = {};
  #acts = [];
  #onState;
  /** How many steps fit into one request without keeping the next one waiting. */
  chunk = 4;
  /** Rises with each story, so that the retelling of an earlier one ends. */
  #turn = 0;

  constructor(onState) {
    this.#onState = onState;
  }

  story() {
    return { ...this.#start, step: this.state.frame.step, acts: this.#acts.join("*") };
  }

  /** Runs work once all earlier work is done. */
  inTurn(work) {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }

  /** Begins anew. The story is asked for when its turn has come, and so knows of every earlier change. */
  retell(storyNow, onProgress = () => {}) {
    const turn = ++this.#turn;
    return this.inTurn(async () => {
      const story = storyNow();
      const acts = actsOf(story);
      const { settings = "", seed = "1", step = 1, start = "", core = "", walls = "" } = story;
      this.#engine ??= await startEngine();
      const state = await this.#engine(
        "restart",
        settings,
        seed,
        ...[start, core, walls].map(cellsOf),
      );
      [this.#start, this.#acts, this.series, this.chunk] = [
        { settings: state.settings, seed, start, core, walls },
        [],
        [],
        4,
      ];
      this.#accept(state);
      for (const [at, action, detail] of [...acts, [Number(step)]]) {
        while (this.state.frame.step < at && turn === this.#turn) {
          onProgress(this.state.frame.step, step);
          await this.#advance(at - this.state.frame.step);
        }
        if (action && turn === this.#turn) await this.#act(action, detail);
      }
    });
  }

  advance(steps) {
    return this.inTurn(() => this.#advance(steps));
  }

  act(action, detail) {
    return this.inTurn(() => this.#act(action, detail));
  }

  async #advance(wanted) {
    const [steps, began] = [Math.min(wanted, this.chunk), performance.now()];
    const state = await this.#engine("advance", steps);
    this.chunk = Math.max(
      1,
      Math.min(
        2 * this.chunk,
        2000,
        Math.floor((steps * CHUNK_MILLIS) / (performance.now() - began + 1)),
      ),
    );
    this.#accept(state);
  }

  async #act(action, detail) {
    const state = await this.#engine(action, detail);
    this.#acts.push(act(state.frame.step, action, detail));
    this.#accept(state);
  }

  #accept(state) {
    this.state = state;
    this.series.length = state.rows[0][0] - 1;
    this.series.push(...state.rows);
    this.#onState(state);
  }
}
