import { panel } from "dom";
import { chart, lines } from "charts";
import { flatColours } from "payload";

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
  return titles.map((title) =>
    panel(
      title,
      chart(`${title} over time`, () => plot(title, movie)),
    ),
  );
}

export function censusPanel({ series, census }) {
  const families = census[0].map((_, family) => ({
    name: family ? `family ${family}` : "other",
    color: flatColours[1 + family],
    stack: "all",
    lineStyle: { width: 0 },
    areaStyle: { opacity: 1 },
    data: census.map((counts, row) => [series[row][0], counts[family]]),
  }));
  const options = () => ({ ...lines("step", families), legend: { show: false } });
  return panel("Individuals, by lineage", chart("Individuals over time", options));
}
