// What a reader asks first: what was sought, what was found, how sure that is, and against what.
import { el, brief, note, percent, scoreText, section, successText, table } from "dom";
import { axis, chartPanel, colour, lines } from "charts";

const MIN_CURVE = 4;

const tile = (title, figure, ...text) =>
  el("div.panel", {}, el("h3.faint", {}, title), el("p.figure", {}, figure), note(text));

function asked({ asked, settings }) {
  const listed = (table) =>
    Object.entries(settings)
      .filter(([key]) => key.startsWith(`${table}.`))
      .map(([key, value]) => `${key.slice(table.length + 1)} ${inWords(value)}`)
      .join("; ");
  return tile(
    "Asked for",
    settings.objective,
    `${asked[0].toUpperCase()}${asked.slice(1)}.`,
    listed("target") && ` Targets: ${listed("target")}.`,
    settings.maximize && ` As high as can be: ${settings.maximize}.`,
    settings.minimize && ` As low as can be: ${settings.minimize}.`,
    settings.term && ` Terms on offer: ${settings.term}.`,
    listed("across") && ` Judged by the worst of ${listed("across")}.`,
  );
}

function inWords(range) {
  return range.replace(/^:(.+)/, "at most $1").replace(/(.+):$/, "at least $1");
}

function found({ score, fate, measures }, [measure, words]) {
  const mean = measures[measure];
  return tile(
    "Found",
    successText(score),
    `The best set passes the objective's test on these: a success of ${percent(score.success)}, with a 95% interval of ${percent(score.successLow)} to ${percent(score.successHigh)}. Its usual fate is ${fate}`,
    mean == null ? "." : `, with ${Number(mean.toPrecision(3))} ${words} on average.`,
  );
}

function sure({ score }, assurance) {
  const how = score.confirmed
    ? assurance
    : "It is not yet confirmed on fresh seeds, and may be luck.";
  return tile("How sure", `score ${score.mean.toFixed(3)}`, `${scoreText(score)}. ${how}`);
}

function against({ preset, ours, papers, verdict, p, successVerdict }, { measures }) {
  const core = measures.coreCellCount == null ? "" : ", given the same core,";
  return tile(
    "Its score, against the paper's set",
    verdict,
    `On the same ${ours.seeds} fresh seeds it scores ${ours.mean.toFixed(3)} and succeeds on ${percent(ours.success)}. `,
    `The paper's ${preset}${core} scores ${papers.mean.toFixed(3)} and succeeds on ${percent(papers.success)} (for the score, p ${p < 0.001 ? "< 0.001" : `= ${brief(p)}`}; in success, ours is ${successVerdict.replace("no clear difference", "not clearly different")}).`,
  );
}

export function answer(study) {
  const [first] = study.regimes;
  return el(
    "div.answer",
    { id: "answer" },
    asked(study),
    first && [found(first, study.headline), sure(first, study.assurance)],
    study.baseline && against(study.baseline, first),
  );
}

function bars(names, valueName, series) {
  return {
    color: [colour("accent"), "#e69f00"],
    grid: { left: 6, right: 48, top: series.length > 1 ? 34 : 8, bottom: 24, containLabel: true },
    legend: { show: series.length > 1, textStyle: { color: colour("faint") } },
    yAxis: axis({ type: "category", data: names, inverse: true, splitLine: { show: false } }),
    xAxis: axis({ name: valueName, nameLocation: "middle", nameGap: 26, min: 0 }),
    series: series.map((one) => ({
      type: "bar",
      barMaxWidth: 18,
      label: {
        show: true,
        position: "right",
        color: colour("ink"),
        formatter: ({ value }) => percent(value),
      },
      ...one,
    })),
  };
}

/** Several values of one parameter make a curve; anything else is a list of cases. */
function curveOf(names) {
  const matches = names.map((name) => /^(\w+)=(-?[\d.]+)$/.exec(name));
  return names.length >= MIN_CURVE && matches.every(Boolean)
    ? { parameter: matches[0][1], values: matches.map((match) => Number(match[2])) }
    : null;
}

function curves({ parameter, values }, series) {
  const options = lines(
    parameter,
    series.map(({ name, data }) => ({
      name,
      showSymbol: true,
      data: data.map((success, i) => [values[i], success]).sort((a, b) => a[0] - b[0]),
    })),
    { min: 0, max: 1, interval: 0.25, axisLabel: { color: colour("faint"), formatter: percent } },
  );
  const wide = Math.min(...values) > 0 && Math.max(...values) > 20 * Math.min(...values);
  return { ...options, xAxis: { ...options.xAxis, ...(wide && { type: "log", min: "dataMin" }) } };
}

export function conditionsSection({ conditions, preset, ours }) {
  const column = (key) => conditions.map((condition) => condition[key]);
  const curve = curveOf(column("name"));
  const series = [
    { name: "best set", data: column("ours") },
    { name: `the paper's ${preset}`, data: column("papers") },
  ];
  const options = () => (curve ? curves(curve, series) : bars(column("name"), "success", series));
  const rows = () => [
    ["condition", "best set", preset],
    ...conditions.map(({ name, ours, papers }) => [name, ours, papers]),
  ];
  return section(
    "Under each condition",
    chartPanel(`Success on ${ours.seeds} fresh seeds`, options, {
      id: "conditions",
      rows,
      height: curve ? 300 : 80 + 48 * conditions.length,
    }),
  );
}

export function importanceSection({ effects }) {
  const names = effects.map(({ parameter }) => parameter);
  const series = [
    { name: "alone", data: effects.map((one) => one.share) },
    { name: "with its interactions", data: effects.map((one) => one.total) },
  ].filter(({ data }) => data.every((share) => share != null));
  const fields = ["share", "low", "high", "total", "totalLow", "totalHigh"];
  const between = (low, high) => `${percent(low)} to ${percent(high)}`;
  return section(
    "Which parameters matter",
    note(
      "The share of the scores' variance that each explains (Sobol's indices). The rest is the luck of the seeds.",
    ),
    chartPanel("Importance", () => bars(names, "share of the variance", series), {
      id: "importance",
      rows: () => [
        [
          "parameter",
          "importance",
          "importanceLow",
          "importanceHigh",
          "total",
          "totalLow",
          "totalHigh",
        ],
        ...effects.map((one, i) => [names[i], ...fields.map((field) => one[field] ?? "")]),
      ],
      height: 90 + 24 * series.length * names.length,
      below: table(
        ["95% intervals", "Alone", "With its interactions"],
        effects.map((one, i) => [
          names[i],
          between(one.low, one.high),
          between(one.totalLow, one.totalHigh),
        ]),
      ),
    }),
  );
}
