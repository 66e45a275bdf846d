/** A simulation in the Java engine. Requests go one at a time, in the order made. */
export class RemoteSimulation {
  #queue = Promise.resolve();
  #path = "";

  constructor(onState, onRefusal) {
    this.onState = onState;
    this.onRefusal = onRefusal;
  }

  restart(settings, seed) {
    return this.#post(
      () => `/api/playgrounds?${new URLSearchParams({ seed })}`,
      settings,
      ({ id, state }) => {
        this.#path = `/api/playgrounds/${id}`;
        return state;
      },
    );
  }

  send(action, body = "") {
    return this.#post(
      () => `${this.#path}/${action}`,
      body,
      (state) => state,
    );
  }

  fileUrl(name) {
    return `${this.#path}/files/${name}`;
  }

  #post(url, body, stateOf) {
    this.#queue = this.#queue
      .then(async () => {
        const response = await fetch(url(), { method: "POST", body });
        if (response.ok) this.onState(stateOf(await response.json()));
        else this.onRefusal(await response.text());
      })
      .catch(() => this.onRefusal("The viewer no longer answers. Start it, and reload this page."));
    return this.#queue;
  }
}
