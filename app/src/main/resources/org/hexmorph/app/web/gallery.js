import {
  el,
  brief,
  choice,
  commandBox,
  copyButton,
  facts,
  note,
  percent,
  scoreText,
  section,
} from "dom";
import { bodyCanvas, viewAround } from "hexes";
import { openButton } from "opener";
import { player } from "player";

/** Kept here so that a live study's updates leave the reader's choices alone. */
const chosen = { fate: "any", sort: "rank", least: "", most: "" };

function card(regime, shown, onChoose) {
  const { movie, seeds, score } = regime;
  const view = viewAround([...movie.frames, ...seeds.map((seed) => seed.frame)]);
  const parts = Object.entries(regime.parts).map(([name, value]) => [
    name,
    value?.toFixed(2) ?? "–",
  ]);
  return el(
    "article.panel.card",
    { "data-id": regime.id, "data-fate": regime.fate },
    el(
      "div.row.titled",
      {},
      el(
        "h3",
        {},
        `${regime.rank}. success ${Math.round(score.success * score.seeds)}/${score.seeds}`,
      ),
      note(regime.fate),
    ),
    shown.length > 0 &&
      facts(shown.map((name) => [name, regime.parameters[name] ?? brief(regime.measures[name])])),
    player(movie, view, 480),
    el(
      "div.seeds",
      {},
      seeds
        .slice(1)
        .map(({ fate, seed, frame }) => bodyCanvas(`${fate} on seed ${seed}`, 160, frame, view)),
    ),
    el(
      "p.parameters",
      {},
      Object.entries({ ...regime.labels, ...regime.parameters }).map(([name, value]) =>
        el("span", {}, el("span.faint", {}, `${name} `), value),
      ),
    ),
    el(
      "details",
      { id: `score-${regime.id}` },
      el("summary.faint", {}, el("b", {}, "Score "), scoreText(score)),
      facts([[`seeds with the fate ${regime.fate}`, percent(regime.fateShare)], ...parts]),
    ),
    el("p.faint.sorted"),
    commandBox(movie.end),
    el(
      "div.row.onward",
      {
        role: "group",
        "aria-label": "Copy the command that does this",
        title: "Copies the command",
      },

      ["refine", "compare", "draw"].map((name) => copyButton(name, regime.commands[name])),
    ),
    el(
      "div.row",
      {},
      el("button.inspect", { onclick: () => onChoose(regime) }, "Inspect"),
      openButton(movie.end),
      note(`id ${regime.id}`),
    ),
  );
}

export function gallery(regimes, shown, onChoose) {
  const cards = new Map(regimes.map((regime) => [regime, card(regime, shown, onChoose)]));
  const grid = el("div.gallery");
  const count = el("span.faint", { role: "status" });
  const fates = new Set(["any", chosen.fate, ...regimes.map((regime) => regime.fate)]);
  const measures = new Set([
    "rank",
    "score",
    chosen.sort,
    ...regimes.flatMap((regime) => Object.keys(regime.measures)),
  ]);
  const [fateLabel, fate] = choice("Fate", "fate", [...fates], arrange);
  const [sortLabel, sort] = choice("Sort by", "sort", [...measures], arrange);
  const bound = (id) =>
    el("input", { id, type: "number", step: "any", style: "width: 6em", oninput: arrange });
  const inputs = { fate, sort, least: bound("least"), most: bound("most") };

  function arrange() {
    for (const name in inputs) chosen[name] = inputs[name].value;
    const value = (regime) =>
      ({ rank: regime.rank, score: regime.score.mean, ...regime.measures })[chosen.sort];
    const order = chosen.sort === "rank" ? -1 : 1;
    const listed = regimes
      .filter((regime) => ["any", regime.fate].includes(chosen.fate))
      .filter((regime) => chosen.least === "" || value(regime) >= Number(chosen.least))
      .filter((regime) => chosen.most === "" || value(regime) <= Number(chosen.most))
      .sort((one, other) => order * ((value(other) ?? -1e99) - (value(one) ?? -1e99)));
    for (const [regime, element] of cards) {
      const sorted = element.querySelector(".sorted");
      sorted.textContent = `${chosen.sort} ${brief(value(regime))}`;
      sorted.hidden = ["rank", "score"].includes(chosen.sort);
    }
    grid.replaceChildren(...listed.map((regime) => cards.get(regime)));
    count.textContent = `${listed.length} of ${regimes.length}`;
  }

  for (const name in inputs) inputs[name].value = chosen[name];
  arrange();
  return section(
    "The best sets",
    el(
      "div.row",
      {},
      fateLabel,
      sortLabel,
      el("label", {}, "from ", inputs.least),
      el("label", {}, "to ", inputs.most),
      count,
    ),
    grid,
  );
}
