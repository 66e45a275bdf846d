// A colony's family tree: time runs across, and each line of descent has a row.
import { note } from "dom";
import { axis, chartPanel } from "charts";
import { flatColours } from "payload";

const PALE = "#c7d0da";
const ENDS = {
  DIED: { name: "death", symbol: "path://M0 1L1 0 4 3 7 0 8 1 5 4 8 7 7 8 4 5 1 8 0 7 3 4z" },
  FUSED: { name: "fusion", symbol: "diamond" },
  ERASED: { name: "erased", symbol: "rect" },
};

/** Clans that died out lie nearest to their mother, and then the youngest, so that few cross. */
function rowsByDescent(tree) {
  const daughters = new Map([0, ...tree.map(({ id }) => id)].map((id) => [id, []]));
  for (const branch of tree) daughters.get(branch.parent).push(branch.id);
  const alive = new Set();
  for (const { id, parent, end } of tree.toReversed())
    if (end === "ALIVE" || alive.has(id)) alive.add(id).add(parent);
  for (const [id, own] of daughters)
    daughters.set(id, [
      ...own.filter((one) => alive.has(one)),
      ...own.filter((one) => !alive.has(one)).toReversed(),
    ]);
  const rows = new Map();
  const waiting = daughters.get(0).toReversed();
  while (waiting.length > 0) {
    const id = waiting.pop();
    rows.set(id, rows.size);
    waiting.push(...daughters.get(id));
  }
  return rows;
}

export function treePanel({ tree }) {
  const rows = rowsByDescent(tree);
  const height = Math.min(900, 110 + 18 * tree.length);
  const pitch = (height - 90) / tree.length;
  const gap = [null, null];
  const families = [...new Set(tree.map(({ family }) => family))].map((family) => ({
    type: "line",
    showSymbol: false,
    silent: true,
    lineStyle: { color: flatColours[1 + family], width: Math.max(0.7, Math.min(3, pitch / 2)) },
    data: tree
      .filter((branch) => branch.family === family)
      .flatMap(({ id, parent, born, ended }) => [
        [born, rows.get(parent || id)],
        [born, rows.get(id)],
        [ended, rows.get(id)],
        gap,
      ]),
  }));
  const fusions = {
    type: "line",
    showSymbol: false,
    silent: true,
    lineStyle: { color: PALE, width: 1, type: "dotted", opacity: 0.6 },
    data: tree
      .filter(({ into }) => into && tree.length <= 60)
      .flatMap(({ id, into, ended }) => [[ended, rows.get(id)], [ended, rows.get(into)], gap]),
  };
  const marks = (look, data) => ({
    type: "scatter",
    symbolSize: Math.max(2.5, Math.min(9, pitch * 0.9)),
    itemStyle: { color: look.name === "death" ? "#ff7b72" : PALE, opacity: 1 },
    progressive: 0,
    z: 3,
    data,
    ...look,
  });
  const events = [
    marks(
      { name: "division", symbol: "circle" },
      tree.filter(({ parent }) => parent).map(({ parent, born }) => [born, rows.get(parent)]),
    ),
    ...Object.entries(ENDS).map(([end, look]) =>
      marks(
        look,
        tree.filter((branch) => branch.end === end).map(({ id, ended }) => [ended, rows.get(id)]),
      ),
    ),
  ].filter(({ data }) => data.length > 0);

  // Always on the pictures' ground, for which the families' colours are chosen.
  const options = () => ({
    backgroundColor: flatColours[0],
    grid: { left: 18, right: 24, top: 40, bottom: 50 },
    legend: { top: 8, itemWidth: 10, itemHeight: 10, textStyle: { color: PALE } },
    tooltip: {
      confine: true,
      formatter: ({ seriesName, value }) => `${seriesName}, step ${value[0]}`,
    },
    xAxis: axis({
      name: "step",
      nameLocation: "middle",
      nameGap: 26,
      nameTextStyle: { color: PALE },
      axisLabel: { color: PALE, hideOverlap: true },
      axisLine: { onZero: false },
      splitLine: { show: false },
      max: "dataMax",
    }),
    yAxis: { show: false, inverse: true, min: -1, max: tree.length },
    series: [...families, fusions, ...events],
  });
  const columns = ["id", "parent", "born", "ended", "end", "into", "family"];
  const alive = tree.filter(({ end }) => end === "ALIVE").length;
  return chartPanel("Family tree", options, {
    id: "tree",
    height,
    rows: () => [columns, ...tree.map((branch) => columns.map((name) => branch[name]))],
    below: note(
      `${tree.length} lines that lasted 30 steps, of which ${alive} are alive at the end. Colours are the families of the pictures.`,
    ),
  });
}
