// The kinds of a census, each as a loop that plays while it is in sight.
import { el, brief, choice, copyButton, note, section } from "dom";
import { openButton } from "opener";
import { chartPanel, lines } from "charts";
import { bodyCanvas, draw, viewAround } from "hexes";

const FRAME_MILLIS = 80;
const RARE = 20_000;
const ORDERS = ["family", "rarity"];

const count = (number) => number.toLocaleString("en");
const loops = new WeakMap();
const inSight = new Set();
const sightings = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries)
    isIntersecting ? inSight.add(target) : inSight.delete(target);
});

/** Kept here so that a live census's updates leave the reader's choices alone. */
const chosen = {
  order: ORDERS[0],
  playing: !matchMedia("(prefers-reduced-motion: reduce)").matches,
};

setInterval(() => {
  for (const canvas of inSight) {
    if (!canvas.isConnected) inSight.delete(canvas);
    else if (chosen.playing) loops.get(canvas)();
  }
}, FRAME_MILLIS);

function loop({ kind, frames }) {
  const view = viewAround(frames);
  const canvas = bodyCanvas(kind, 320, frames.at(-1), view);
  let shown = 0;
  loops.set(canvas, () => draw(canvas, frames[shown++ % frames.length], view));
  if (frames.length > 1) sightings.observe(canvas);
  return canvas;
}

function figures({ kind, measures: { peakArea, period }, frames }) {
  const beats = period != null && /pulsing|throbbing/.test(kind);
  return [
    `Up to ${count(Math.round(peakArea))} cells`,
    beats && `, with a period of ${brief(Math.round(period))} steps`,
    `. Steps ${count(frames[0].step)} to ${count(frames.at(-1).step)}.`,
  ];
}

function card(specimen) {
  const { id, rank, kind, formula, share, seeds, sightings, end } = specimen;
  return el(
    "article.panel.card.specimen",
    { "data-id": id },
    loop(specimen),
    el(
      "h3",
      {},
      kind,
      sightings.firstId > RARE && el("span.rare", {}, "rare"),
      sightings.plainSets === 0 && el("span.rare", {}, "only with a term"),
    ),
    formula !== "" && el("p.parameters", {}, el("span", {}, formula)),
    note(
      `On ${Math.round(share * seeds)} of ${seeds} fresh seeds. `,
      `First seen after ${count(sightings.firstId)} sets, and in ${count(sightings.sets)} so far.`,
    ),
    note(figures(specimen)),
    el("p.faint.on-paper-only", {}, end.command),
    el(
      "div.row.onward",
      {},
      openButton(end),
      copyButton("Copy command", end.command),
      note(`rank ${rank}`),
    ),
  );
}

function growthSection({ history, progress }) {
  const data = history.flatMap(([runs, kinds], i) => [
    [runs, kinds],
    [history[i + 1]?.[0] ?? progress.runs, kinds],
  ]);
  const atHalf = history.findLast(([runs]) => runs <= progress.runs / 2)?.[1] ?? 0;
  const below = note(
    `The first half of the runs found ${atHalf} kinds, and the second half added ${progress.headway.value - atHalf}. `,
    "The fewer that is, the less another night is likely to add.",
  );
  const options = () => lines("runs", [{ name: "confirmed kinds", data }], { min: 0 });
  return section(
    "Would another night pay?",
    chartPanel("Kinds so far", options, { id: "discoveries", below }),
  );
}

export function bestiary(study) {
  const { kinds, settings } = study;
  if (kinds.length === 0) return [section("No kind is confirmed yet")];
  const cards = new Map(kinds.map((specimen) => [specimen, card(specimen)]));
  const families = [...new Set(kinds.map(({ family }) => family))];
  const shelves = el("div", { id: "bestiary" });
  const shelf = (title, some) =>
    Object.assign(
      section(
        title,
        el(
          "div.gallery.kinds",
          {},
          some.map((one) => cards.get(one)),
        ),
      ),
      { id: title },
    );
  const members = (family) => kinds.filter((specimen) => specimen.family === family);
  const contents = el(
    "nav.row",
    { "aria-label": "Families" },
    families.map((family) =>
      el("a", { href: `#${family}` }, `${family} (${members(family).length})`),
    ),
  );
  const [orderLabel, order] = choice("Arrange by", "order", ORDERS, arrange);
  const pause = el("button", { id: "pause", onclick: () => play(!chosen.playing) });

  function play(playing) {
    chosen.playing = playing;
    pause.textContent = playing ? "Pause all" : "Play all";
  }

  function arrange() {
    chosen.order = order.value;
    contents.hidden = order.value !== "family";
    const rarest = kinds.toSorted((one, other) => other.sightings.firstId - one.sightings.firstId);
    shelves.replaceChildren(
      ...(contents.hidden
        ? [shelf("The rarest first", rarest)]
        : families.map((family) => shelf(family, members(family)))),
    );
  }

  order.value = chosen.order;
  play(chosen.playing);
  arrange();
  return [
    section(
      `${kinds.length} kinds of body`,
      note(
        `A kind is what a set does after ${count(Number(settings.steps))} steps, on at least eight seeds in ten. Each figure below is from further seeds, which played no part in listing it. `,
        `It is rare if the census tried more than ${count(RARE)} sets before it saw one. `,
        "Small bodies are drawn larger than the patterns that cover the grid.",
      ),
      study.finding && el("p", { id: "finding" }, study.finding),
      el("div.row", {}, orderLabel, pause),
      contents,
    ),
    shelves,
    growthSection(study),
  ];
}
