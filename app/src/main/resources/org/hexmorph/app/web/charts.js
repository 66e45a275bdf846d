// ECharts in the page's colours. Charts are SVG, so they print, and follow their box and the theme.
import { el, brief } from "dom";
import { csv, save } from "save";

export const colour = (name) =>
  getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();

const charts = new Map();
const sizes = new ResizeObserver((entries) =>
  entries.forEach(({ target }) => {
    charts.get(target)?.instance?.resize();
    frame(target);
  }),
);
const sightings = new IntersectionObserver(
  (entries) =>
    entries.filter((entry) => entry.isIntersecting).forEach(({ target }) => start(target)),
  { rootMargin: "600px" },
);
const redrawAll = () => charts.forEach((_, box) => redraw(box));
matchMedia("(prefers-color-scheme: dark)").onchange = redrawAll;
addEventListener("beforeprint", () => {
  document.documentElement.classList.add("on-paper");
  charts.forEach((_, box) => start(box));
  redrawAll();
});
addEventListener("afterprint", () => {
  document.documentElement.classList.remove("on-paper");
  redrawAll();
});

function start(box) {
  sightings.unobserve(box);
  for (const [old, { instance }] of charts) {
    if (!old.isConnected) {
      instance?.dispose();
      sizes.unobserve(old);
      sightings.unobserve(old);
      charts.delete(old);
    }
  }
  const entry = charts.get(box);
  if (!entry || entry.instance) return;
  entry.instance = echarts.init(box, null, { renderer: "svg" });
  entry.started?.(entry.instance);
  sizes.observe(box);
  redraw(box);
}

export function redraw(box) {
  const entry = charts.get(box);
  const textStyle = { color: colour("faint"), fontFamily: "Arial, sans-serif" };
  entry?.instance?.setOption({ animation: false, textStyle, ...entry.options() }, true);
  frame(box);
}

/** With a view box, a chart can shrink to paper that is narrower than the screen. */
function frame(box) {
  const instance = charts.get(box)?.instance;
  instance?.getZr().flush();
  const size = instance && `0 0 ${instance.getWidth()} ${instance.getHeight()}`;
  box.querySelector("svg")?.setAttribute("viewBox", size);
}

export function chart(label, options, started) {
  const box = el("div.chart", { role: "img", "aria-label": label });
  charts.set(box, { options, started });
  sightings.observe(box);
  return box;
}

/** The chart as a file, in the colours of paper whatever the screen's are. */
function svgOf(box) {
  start(box);
  document.documentElement.classList.add("on-paper");
  redraw(box);
  const drawing = box.querySelector("svg").cloneNode(true);
  document.documentElement.classList.remove("on-paper");
  redraw(box);
  drawing.removeAttribute("style");
  return new XMLSerializer().serializeToString(drawing);
}

/** The points of a chart's series, one to a row. */
function rowsOf({ xAxis, series }) {
  const points = series.flatMap(({ name, data }) => data.map((point) => [name, ...point]));
  return [["series", xAxis.name, "value"], ...points];
}

/** A chart under a title, with buttons that save it and its data. */
export function chartPanel(title, options, { id, rows, started, height, above, below } = {}) {
  const box = chart(title, options, started);
  if (id) box.id = id;
  if (height) box.style.height = `${height}px`;
  const name = title.toLowerCase().replace(/\W+/g, "-");
  const saver = (kind, type, text) =>
    el(
      "button.small",
      {
        "aria-label": `Save ${title} as ${kind}`,
        onclick: () => save(`${name}.${kind.toLowerCase()}`, type, text()),
      },
      kind,
    );
  return el(
    "div.panel",
    {},
    el(
      "div.row.titled",
      {},
      el("h3", {}, title),
      saver("SVG", "image/svg+xml", () => svgOf(box)),
      saver("CSV", "text/csv", () => csv(rows ? rows() : rowsOf(options()))),
    ),
    above,
    box,
    below,
  );
}

export function axis(more = {}) {
  const lineStyle = { color: colour("line") };
  return {
    type: "value",
    axisLine: { lineStyle },
    axisTick: { lineStyle },
    splitLine: { lineStyle },
    // Only a label with a background counts its padding when overlaps are hidden.
    axisLabel: {
      color: colour("faint"),
      hideOverlap: true,
      padding: [0, 2],
      backgroundColor: "transparent",
    },
    ...more,
  };
}

/** Options for lines, each with a name and [x, y] data, over a shared x axis. */
export function lines(xName, series, yAxis = { scale: true }) {
  return {
    color: [colour("accent"), "#e69f00", "#56b4e9"],
    grid: { left: 6, right: 22, top: series.length > 1 ? 34 : 12, bottom: 24, containLabel: true },
    legend: {
      show: series.length > 1,
      type: "scroll",
      icon: "roundRect",
      itemWidth: 12,
      itemHeight: 6,
      textStyle: { color: colour("faint") },
    },
    tooltip: { trigger: "axis", confine: true, valueFormatter: brief },
    xAxis: axis({
      name: xName,
      nameLocation: "middle",
      nameGap: 26,
      max: "dataMax",
      minInterval: ["step", "runs"].includes(xName) ? 1 : 0,
      splitNumber: 4,
      splitLine: { show: false },
    }),
    yAxis: axis({ splitNumber: 4, ...yAxis }),
    series: series.map((line) => ({ type: "line", showSymbol: false, ...line })),
  };
}
