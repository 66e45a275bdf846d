// A study's report, and its live view when served.
import { el, facts, heading, note, section } from "dom";
import { diagram } from "diagram";
import { gallery } from "gallery";
import { historySection, landscapeSection } from "landscape";
import { content, served } from "payload";
import { regimeSection, toleranceSection } from "regime";

const POLL_MILLIS = 3000;
const main = document.querySelector("main");
let chosenId = null;

function choose(regime) {
  chosenId = regime.id;
  document.getElementById("regime").replaceWith(regimeSection(regime));
  markChosen();
  document.getElementById("regime").focus();
}

function markChosen() {
  for (const card of document.querySelectorAll(".card"))
    card.classList.toggle("chosen", card.dataset.id === String(chosenId));
}

function render(study) {
  const { title, settings, progress, regimes } = study;
  const skipped = progress.skipped ? `, ${progress.skipped} invalid points skipped` : "";
  const summary = `Method ${settings.method}, objective ${settings.objective}, ${progress.runs.toLocaleString("en")} runs${skipped}. `;
  const found = regimes.length > 0;
  const [focused, scrolled] = [document.activeElement.id, scrollY];
  const parts = [
    heading(
      title,
      note(summary, served && el("a", { href: "/playground" }, "Open the playground")),
    ),
    found ? gallery(regimes, choose) : section("No results yet"),
    study.diagram &&
      section(settings.method === "map" ? "Map of forms" : "Phase diagram", diagram(study.diagram)),
    found && regimeSection(regimes.find((regime) => regime.id === chosenId) ?? regimes[0]),
    found && regimes[0].tolerances.length > 0 && toleranceSection(regimes[0]),
    study.history.length > 1 && historySection(study),
    study.points.length > 1 && landscapeSection(study),
    section(
      "Settings",
      el("div.columns.narrow", {}, el("div.panel", {}, facts(Object.entries(settings)))),
    ),
  ];
  main.replaceChildren(...parts.filter(Boolean));
  markChosen();
  document.getElementById(focused)?.focus({ preventScroll: true });
  scrollTo(scrollX, scrolled);
}

async function follow(runs) {
  try {
    const progress = await (await fetch("/api/progress")).json();
    if (progress.runs !== runs) {
      const study = await (await fetch("/api/study")).json();
      render(study);
      runs = study.progress.runs;
    }
    setTimeout(follow, POLL_MILLIS, runs);
  } catch {
    main.prepend(
      el(
        "p.warning",
        { role: "alert" },
        "The viewer no longer answers. Start it, and reload this page.",
      ),
    );
  }
}

render(content);
if (served) setTimeout(follow, POLL_MILLIS, content.progress.runs);
