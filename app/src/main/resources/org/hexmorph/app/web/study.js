// A study's report, and its live view when served.
import { el, facts, heading, note, section } from "dom";
import { answer, conditionsSection, importanceSection } from "answer";
import { bestiary } from "bestiary";
import { diagram } from "diagram";
import { gallery } from "gallery";
import { historySection, landscapeSection } from "landscape";
import { follow, status } from "live";
import { drawWith } from "opener";
import { plot } from "plot";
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
    facts([[key, { body: "start-cells.csv", walls: "wall-cells.csv" }[key] ?? value]]),
  );
  return section("Settings", el("div.panel", {}, el("div.listing", {}, lists)));
}

function findings(study) {
  const { settings, regimes, baseline } = study;
  const found = regimes.length > 0;
  const aims = [settings.maximize, settings.minimize].flatMap((names) => names?.split(",") ?? []);
  return [
    answer(study),
    study.diagram && section(study.diagramTitle, diagram(study.diagram)),
    study.plot &&
      section(
        study.diagramTitle,
        study.finding && el("p", { id: "finding" }, study.finding),
        plot(study.plot),
      ),
    baseline?.conditions.length > 0 && conditionsSection(baseline),
    found
      ? gallery(regimes, [...new Set([...aims, ...study.shown])], choose)
      : section("No results yet"),
    found && regimeSection(regimes.find((regime) => regime.id === chosenId) ?? regimes[0]),
    study.effects.length > 1 && importanceSection(study),
    study.history.length > 1 && historySection(study),
    study.points.length > 1 && study.varied.length > 0 && landscapeSection(study),
  ];
}

function render(study) {
  const { title, settings, progress, regimes, kinds } = study;
  const skipped = progress.skipped ? `, ${progress.skipped} points skipped` : "";
  const summary = `Method ${settings.method}, seed ${settings.seed}, ${progress.runs.toLocaleString("en")} runs${skipped}. Run this page's commands in the study's folder, `;
  const unfolded = [...main.querySelectorAll("details[id][open]")].map(({ id }) => id);
  drawWith(study.drawn);
  const [focused, scrolled] = [document.activeElement.id, scrollY];
  const parts = [
    heading(
      title,
      note(summary, el("code", {}, title), "."),
      served && status,
      study.warnings.map((warning) => el("p.warning", {}, warning)),
    ),
    ...(study.cards === "KINDS" ? bestiary(study) : findings(study)),
    settingsSection(settings),
  ];
  main.replaceChildren(...parts.filter(Boolean));
  mark("chosen", (id) => id === chosenId);
  unfolded.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
  mark("fresh", (id) => knownIds != null && !knownIds.includes(id));
  knownIds = [...regimes, ...kinds].map(({ id }) => id);
  document.getElementById(focused)?.focus({ preventScroll: true });
  scrollTo(scrollX, scrolled);
}

if (served) {
  main.replaceChildren(heading("A study", status, note("Its bodies are being drawn.")));
  follow(render);
} else render(content);
