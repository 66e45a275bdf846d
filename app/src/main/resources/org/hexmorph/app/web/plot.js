// A phase diagram, a front or a ladder, of which any point can be picked.
import { el, commandBox, note, scoreText, successText } from "dom";
import { commandOf, openButton } from "opener";
import { save } from "save";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Kept here so that a live study's updates leave the reader's choice alone. */
let chosenId = null;

export function plot({ name, svg, key, spots }) {
  const image = el("img", {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
    alt: key.join(" "),
  });
  const ring = el("i.pick", { hidden: "" });
  const picked = el(
    "div.panel.picked",
    { "aria-live": "polite" },
    note("Pick any point, by a click or with the arrow keys, for its set and its command."),
  );
  let chosen = null;

  function pick(spot) {
    if (!spot) return;
    [chosen, chosenId, ring.hidden] = [spot, spot.id, false];
    ring.style.cssText = `left: ${100 * spot.x}%; top: ${100 * spot.y}%`;
    const run = { ...spot, step: spot.steps };
    picked.replaceChildren(
      el(
        "div.row",
        {},
        el("b", {}, `id ${spot.id}: ${spot.caption}`),
        `success on ${successText(spot.score)}, score ${scoreText(spot.score)}`,
        openButton(run),
      ),
      commandBox({ command: commandOf(run) }),
    );
  }

  const nearest = (some, x, y) => {
    const away = (spot) => Math.hypot((spot.x - x) * image.width, (spot.y - y) * image.height);
    return some.reduce((best, spot) => (!best || away(spot) < away(best) ? spot : best), null);
  };

  const frame = el(
    "div.plot",
    {
      id: "plot",
      tabindex: 0,
      onclick: ({ clientX, clientY }) => {
        const { left, top, width, height } = image.getBoundingClientRect();
        pick(nearest(spots, (clientX - left) / width, (clientY - top) / height));
      },
      onkeydown: (event) => {
        const move = ARROWS[event.key];
        if (!move) return;
        event.preventDefault();
        const from = chosen ?? { x: 0.35, y: 0.5 };
        pick(
          nearest(
            spots.filter(({ x, y }) => (x - from.x) * move[0] + (y - from.y) * move[1] > 1e-4),
            from.x,
            from.y,
          ),
        );
      },
    },
    image,
    ring,
  );
  pick(spots.find(({ id }) => id === chosenId));
  return el(
    "div.stack",
    {},
    frame,
    el(
      "div.row",
      {},
      el(
        "button.small",
        {
          "aria-label": `Save ${name}.svg`,
          onclick: () => save(`${name}.svg`, "image/svg+xml", svg),
        },
        "SVG",
      ),
    ),
    picked,
  );
}
