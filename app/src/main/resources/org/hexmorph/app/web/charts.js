// ECharts in the page's colours. Charts start when first seen, and follow their box and the theme.
import { el, brief } from "dom";

export const colour = (name) =>
  getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();

const charts = new Map();
const sizes = new ResizeObserver((entries) =>
  entries.forEach(({ target }) => charts.get(target)?.instance?.resize()),
);
const sightings = new IntersectionObserver(
  (entries) =>
    entries.filter((entry) => entry.isIntersecting).forEach(({ target }) => start(target)),
  { rootMargin: "600px" },
);
matchMedia("(prefers-color-scheme: dark)").onchange = () => charts.forEach((_, box) => redraw(box));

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
  if (!entry) return;
  entry.instance = echarts.init(box);
  entry.started?.(entry.instance);
  sizes.observe(box);
  redraw(box);
}

export function redraw(box) {
  const entry = charts.get(box);
  const textStyle = { color: colour("faint"), fontFamily: "system-ui, sans-serif" };
  entry?.instance?.setOption({ animation: false, textStyle, ...entry.options() }, true);
}

export function chart(label, options, started) {
  const box = el("div.chart", { role: "img", "aria-label": label });
  charts.set(box, { options, started });
  sightings.observe(box);
  return box;
}

export function axis(more = {}) {
  const lineStyle = { color: colour("line") };
  return {
    type: "value",
    axisLine: { lineStyle },
    axisTick: { lineStyle },
    splitLine: { lineStyle },
    axisLabel: { color: colour("faint"), hideOverlap: true },
    ...more,
  };
}

/** Options for lines, each with a name and [x, y] data, over a shared x axis. */
export function lines(xName, series) {
  return {
    color: [colour("accent"), "#e69f00", "#56b4e9"],
    grid: { left: 6, right: 18, top: series.length > 1 ? 34 : 12, bottom: 24, containLabel: true },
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
      splitNumber: 4,
      splitLine: { show: false },
    }),
    yAxis: axis({ scale: !series[0].stack, splitNumber: 4 }),
    series: series.map((line) => ({ type: "line", showSymbol: false, ...line })),
  };
}
