// A study's report, and its live view when served.
import { el, facts, heading, note, section } from "dom";
import { answer, conditionsSection, importanceSection } from "answer";
import { bestiary } from "bestiary";
import { diagram } from "diagram";
import { gallery } from "gallery";
import { historySection, landscapeSection } from "landscape";
import { follow, status } from "live";
import { content, served } from "payload";
import { regimeSection } from "regime";

const main = document.querySelector("main");
let chosenId = null;
let knownIds = null;

function choose(regime) {
  chosenId = regime.id;
  document.getElementById("regime").replaceWith(regimeSection(regime));
  mark("chosen", (id) => id === chosenId);
  document.getElementById("regime").focus();
}

function mark(name, applies) {
  for (const card of document.querySelectorAll(".card"))
    card.classList.toggle(name, applies(Number(card.dataset.id)));
}

function settingsSection(settings) {
  const lists = Object.entries(settings).map(([key, value]) =>
    facts([[key, key === "body" ? "start-cells.csv" : value]]),
  );
  return section("Settings", el("div.panel", {}, el("div.listing", {}, lists)));
}

function findings(study) {
  const { settings, regimes, baseline } = study;
  const found = regimes.length > 0;
  return [
    answer(study),
    study.diagram &&
      section(settings.method === "map" ? "Map of forms" : "Phase diagram", diagram(study.diagram)),
    baseline?.conditions.length > 0 && conditionsSection(baseline),
    found ? gallery(regimes, choose) : section("No results yet"),
    found && regimeSection(regimes.find((regime) => regime.id === chosenId) ?? regimes[0]),
    Object.keys(study.importance).length > 1 && importanceSection(study),
    settings.method !== "sweep" && study.history.length > 1 && historySection(study),
    study.points.length > 1 && study.varied.length > 0 && landscapeSection(study),
  ];
}

function render(study) {
  const { title, settings, progress, regimes, kinds } = study;
  const skipped = progress.skipped ? `, ${progress.skipped} invalid points skipped` : "";
  const summary = `Method ${settings.method}, seed ${settings.seed}, ${progress.runs.toLocaleString("en")} runs${skipped}. `;
  const [focused, scrolled] = [document.activeElement.id, scrollY];
  const parts = [
    heading(
      title,
      note(summary, served && el("a", { href: "/playground" }, "Open the playground")),
      served && status,
      study.warnings.map((warning) => el("p.warning", {}, warning)),
    ),
    ...(settings.method === "census" ? bestiary(study) : findings(study)),
    settingsSection(settings),
  ];
  main.replaceChildren(...parts.filter(Boolean));
  mark("chosen", (id) => id === chosenId);
  mark("fresh", (id) => knownIds != null && !knownIds.includes(id));
  knownIds = [...regimes, ...kinds].map(({ id }) => id);
  document.getElementById(focused)?.focus({ preventScroll: true });
  scrollTo(scrollX, scrolled);
}

render(content);
if (served) follow(content, render);
