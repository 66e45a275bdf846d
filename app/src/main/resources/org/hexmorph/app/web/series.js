import { chartPanel, colour, lines } from "charts";

const PLOTS = {
  Cells: { activeCellCount: "live", boundaryCellCount: "boundary" },
  Dispersion: { dispersion: "dispersion" },
  Circularity: { circularity: "circularity" },
  Potential: { potentialAvg: "mean", potentialMax: "highest", potentialMin: "lowest" },
};

/** The chart options of one of the plots, from rows of the paper's time series. */
export function plot(title, { columns, series }) {
  const line = ([column, name]) => ({
    name,
    data: series.map((row) => [row[0], row[columns.indexOf(column)]]),
  });
  return lines("step", Object.entries(PLOTS[title]).map(line));
}

export function seriesPanels(movie, titles = Object.keys(PLOTS)) {
  return titles.map((title) => chartPanel(title, () => plot(title, movie)));
}

/** How near a body is to its form, from just before its first cut. */
export function overlapPanel({ overlaps }) {
  const markLine = () => ({
    symbol: "none",
    label: { position: "insideEndBottom", formatter: "healed", color: colour("faint") },
    lineStyle: { color: colour("faint") },
    data: [{ yAxis: 0.8 }],
  });
  const options = () =>
    lines("step", [{ name: "overlap", data: overlaps, markLine: markLine() }], { min: 0, max: 1 });
  return chartPanel("Overlap with its form", options, { id: "overlap" });
}
