// The paper's experiments, each with its claims and our verdicts.
import { el, heading, note, panel, section, table } from "dom";
import { diagram } from "diagram";
import { viewAround } from "hexes";
import { content } from "payload";
import { player } from "player";
import { seriesPanels } from "series";

function moviePanels(movie) {
  const growth = panel(
    movie.end.settings || "The reference",
    player(movie, viewAround(movie.frames), 600),
  );
  return el("div.columns", {}, growth, seriesPanels(movie, ["Cells", "Dispersion", "Circularity"]));
}

const HEADER = ["Setting", "The paper", "Here", "Verdict"];
const row = ({ setting, published, ours, verdict }) => [
  setting,
  published,
  ours,
  el(verdict === "reproduced" ? "span" : "b.warning", {}, verdict),
];

function experiment({ title, note: remark, diagram: bodies, movies, verdicts }) {
  return section(
    title,
    note(remark),
    diagram(bodies, false),
    movies.map(moviePanels),
    el("div.panel", {}, table(HEADER, verdicts.map(row))),
  );
}

const verdicts = content.sections.flatMap((part) => part.verdicts.map((claim) => claim.verdict));
const failed = content.sections.flatMap(({ title, verdicts }) =>
  verdicts
    .filter(({ verdict }) => verdict !== "reproduced")
    .map((claim) => row({ ...claim, setting: `${title}: ${claim.setting}` })),
);
const tally = [...new Set(verdicts)].map(
  (kind) => `${verdicts.filter((verdict) => verdict === kind).length} ${kind}`,
);

document
  .querySelector("main")
  .replaceChildren(
    heading(
      "The paper, repeated",
      el("p", {}, `Of ${verdicts.length} figures and descriptions: ${tally.join(", ")}.`),
      note(content.preface),
    ),
    section("What is not reproduced", el("div.panel", {}, table(HEADER, failed))),
    ...content.sections.map(experiment),
  );
