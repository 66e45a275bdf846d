// How the search went, and where the good sets lie.
import { el, choice, note, section } from "dom";
import { axis, chartPanel, colour, lines, redraw } from "charts";
import { legend } from "hexes";
import { shades } from "payload";

const SCORE = 1;
const FIRST_PARAMETER = 2;

/** Kept here so that a live study's updates leave the reader's choices alone. */
const chosen = {};

/** The best sets get the end of the scale that stands out from the page: dark on light, and light on dark. */
const scale = () =>
  colour("card") === "#ffffff"
    ? shades.slice(0, 0.8 * shades.length).toReversed()
    : shades.slice(0.2 * shades.length);

export function historySection({ history, progress }) {
  const data = history.flatMap(([runs, best], i) => [
    [runs, best],
    [history[i + 1]?.[0] ?? progress.runs, best],
  ]);
  // The history has whole batches, and the last may be unfinished.
  if (progress.headway.value != null) data.push([progress.runs, progress.headway.value]);
  const options = () => lines("runs", [{ name: "best confirmed score", data }]);
  const below = note("The score can fall when more fresh seeds correct a leader.");
  return section(
    "How the search went",
    chartPanel(progress.headway.name.replace(/^t/, "T"), options, { below }),
  );
}

/** Leaves out the farthest values, since thresholds have tails that would flatten the rest. */
function usualRange(points, dimension) {
  const values = points.map((point) => point[dimension]).sort((a, b) => a - b);
  const at = (share) => values[Math.round(share * (values.length - 1))];
  const spread = at(0.9) - at(0.1) || Infinity;
  const min = Math.max(at(0), at(0.1) - spread / 2);
  const max = Math.min(at(1), at(0.9) + spread / 2);
  const unit = 10 ** Math.max(2, 1 - Math.floor(Math.log10(max - min || 1)));
  return { min: Math.floor(min * unit) / unit, max: Math.ceil(max * unit) / unit };
}

export function landscapeSection({ varied, points }) {
  const names = ["id", "score", ...varied];
  const data = points.toSorted((one, other) => one[SCORE] - other[SCORE]);
  const scores = { low: data[0][SCORE], high: data.at(-1)[SCORE] };
  const ranges = names.map((_, dimension) =>
    dimension === SCORE ? { scale: true } : usualRange(data, dimension),
  );
  const inRange = (point) =>
    point.map((value, i) =>
      i < FIRST_PARAMETER ? value : Math.min(ranges[i].max, Math.max(ranges[i].min, value)),
    );
  const visualMap = () => ({
    show: false,
    dimension: SCORE,
    min: scores.low,
    max: scores.high,
    inRange: { color: scale() },
  });
  const [acrossLabel, across] = choice("Across", "across", names.slice(SCORE), () =>
    redrawScatter(),
  );
  const [upLabel, up] = choice("Up", "up", names.slice(SCORE), () => redrawScatter());
  function redrawScatter() {
    Object.assign(chosen, { across: across.value, up: up.value });
    redraw(scatter.querySelector(".chart"));
  }
  across.value = chosen.across ?? (varied.includes("G") ? "G" : varied[0]);
  up.value = chosen.up ?? (varied.includes("R") && across.value !== "R" ? "R" : "score");
  let brushed = data;

  const parallel = chartPanel(
    "All parameters",
    () => ({
      visualMap: visualMap(),
      parallel: { left: 24, right: 44, top: 34, bottom: 14 },
      parallelAxis: [...varied.keys(), -1].map((i) =>
        axis({
          dim: i + FIRST_PARAMETER,
          name: names[i + FIRST_PARAMETER],
          ...ranges[i + FIRST_PARAMETER],
          axisLine: { lineStyle: { color: colour("faint") } },
          splitLine: { show: false },
          axisLabel: { color: colour("ink"), textBorderColor: colour("card"), textBorderWidth: 3 },
        }),
      ),
      series: {
        type: "parallel",
        data: data.map(inRange),
        progressive: 0,
        inactiveOpacity: 0.01,
        lineStyle: { width: 1, opacity: 0.25 },
      },
    }),
    {
      rows: () => [names, ...points],
      above: note("Drag along an axis to pick the sets in the scatter plot."),
      below: legend(scores, "score", scale()),
      started: (instance) =>
        instance.on("axisareaselected", () => {
          brushed = instance
            .getModel()
            .getSeriesByIndex(0)
            .getRawIndicesByActiveState("active")
            .map((i) => data[i]);
          if (brushed.length === 0) brushed = data;
          redrawScatter();
        }),
    },
  );

  const scatter = chartPanel(
    "Two parameters",
    () => {
      const [x, y] = [names.indexOf(across.value), names.indexOf(up.value)];
      return {
        visualMap: { ...visualMap(), dimension: 2 },
        grid: { left: 10, right: 20, top: 30, bottom: 24, containLabel: true },
        tooltip: {
          confine: true,
          formatter: ({ dataIndex }) =>
            names.map((name, i) => `${name} ${brushed[dataIndex][i]}`).join("<br>"),
        },
        xAxis: axis({ name: names[x], nameLocation: "middle", nameGap: 26, ...ranges[x] }),
        yAxis: axis({ name: names[y], ...ranges[y] }),
        series: {
          type: "scatter",
          data: brushed.map(inRange).map((point) => [point[x], point[y], point[SCORE]]),
          symbolSize: 6,
          clip: false,
        },
      };
    },
    {
      id: "scatter",
      rows: () => [names, ...brushed],
      above: el("div.row", {}, acrossLabel, upLabel),
    },
  );

  return section(
    "Where the good sets lie",
    note(
      `${points.length} sets: an even sample, and the leaders. Far values are drawn at the ends of their axes.`,
    ),
    el("div.columns.wide.tall", {}, parallel, scatter),
  );
}
