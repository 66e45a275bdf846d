// Follows a study that may be running: its rate, its time left, and its leaders as they change.
import { el } from "dom";

const POLL_MILLIS = 1000;
const RATE_MILLIS = 15_000;

export const status = el("p.live", { id: "live", role: "status" });

function span(seconds) {
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function describe({ runs, finished, runsLeft, secondsLeft }, rate) {
  const sofar = `${runs.toLocaleString("en")} runs`;
  if (runsLeft == null && !(rate > 0)) return `${finished ? "Finished" : "Not running"}: ${sofar}`;
  const left = Math.min(secondsLeft ?? Infinity, (runsLeft ?? Infinity) / rate);
  const pace = rate > 0 ? `, ${Math.round(rate)} a second` : "";
  return `Running: ${sofar}${pace}${left >= 0 && left < 1e8 ? `, ${span(left)} left` : ""}`;
}

async function fetched(route) {
  const response = await fetch(route).catch(() => {
    throw new Error("The viewer does not answer.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export async function follow(render) {
  let [samples, shown] = [[], 0];
  async function poll() {
    const pulse = await fetched("/api/progress");
    const now = performance.now();
    const ended = pulse.runsLeft == null && samples.at(-1)?.runs === pulse.runs;
    samples = [
      ...samples.filter(({ at }) => !ended && now - at < RATE_MILLIS),
      { at: now, ...pulse },
    ];
    const rate = (1000 * (pulse.runs - samples[0].runs)) / (now - samples[0].at);
    status.textContent = describe(pulse, rate);
    status.className = status.textContent.startsWith("Running") ? "live running" : "live";
    if (pulse.trouble) throw new Error(pulse.trouble);
    if (pulse.version !== shown) {
      render(await fetched("/api/study"));
      shown = pulse.version;
    }
  }
  for (;;) {
    await poll().catch((failure) => {
      status.className = "warning";
      status.textContent = `${failure.message} Trying again.`;
    });
    await new Promise((resume) => setTimeout(resume, POLL_MILLIS));
  }
}
