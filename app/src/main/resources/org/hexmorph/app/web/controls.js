// A field for each parameter, with room beside it for what is wrong with its value.
import { el } from "dom";
import { model } from "payload";

/** Formulas 1 and 2 are shown as what they stand for, ready to be changed. */
const SPELT_OUT = { 1: "sumX-w*sumY", 2: "sumY-w*sumX" };
const GROUPS = {
  RULE: "All of the rule",
  CORE: "The core",
  GRID: "The grid",
  FAULT: "Hardware faults",
  INTERVENTION: "Timed cuts",
};
const FOREMOST = ["w", "G", "R"];

/** It is text and no number field, which would read 0,45 as 45. */
export function field(name, id, onChange, { meaning = "", choices = [] } = {}) {
  const input =
    choices.length > 0
      ? el(
          "select",
          {},
          choices.map((choice) => el("option", {}, choice)),
        )
      : el("input", { autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  const complaint = el("span.warning", { role: "alert", id: `${id}-complaint` });
  input.id = id;
  input.setAttribute("aria-describedby", complaint.id);
  let shown = "";
  input.onchange = async () => {
    complaint.textContent = "";
    try {
      await onChange(input.value.trim());
    } catch (refusal) {
      // A formula with a slip in it is worth keeping, but any other field says what runs.
      complaint.textContent =
        name === "formula" ? `${refusal.message} It still runs ${shown}.` : refusal.message;
      if (name !== "formula") input.value = shown;
    }
  };
  const show = (value, anew) => {
    if (anew) complaint.textContent = "";
    if (anew || value !== shown) input.value = shown = value;
  };
  return { label: el("label.field", { title: meaning }, name, input, complaint), input, show };
}

export function parameterControls(onChange) {
  const make = (name, about) =>
    field(
      name,
      `parameter-${name}`,
      (value) =>
        onChange(
          name,
          name === "formula"
            ? (Object.keys(SPELT_OUT).find((n) => SPELT_OUT[n] === value) ?? value)
            : value,
        ),
      about,
    );
  const fields = new Map(
    model.controls.map((control) => [
      control.name,
      make(
        control.name,
        control.name === "formula" ? { meaning: "the potential of a live cell" } : control,
      ),
    ]),
  );
  const label = (name) => fields.get(name).label;
  const own = el("div");
  const groups = Object.entries(GROUPS).map(([group, title]) =>
    el(
      "details",
      {},
      el("summary.faint", {}, title),
      model.controls
        .filter(
          (control) => control.group === group && ![...FOREMOST, "formula"].includes(control.name),
        )
        .map(({ name }) => label(name)),
    ),
  );
  label("formula").classList.add("wide");

  function show(parameters, anew) {
    for (const name in parameters)
      if (!fields.has(name))
        own.append(
          fields.set(name, make(name, { meaning: "a parameter of the formula" })).get(name).label,
        );
    for (const [name, one] of fields) {
      one.label.hidden = !(name in parameters);
      const value = parameters[name] ?? "";
      one.show(name === "formula" ? (SPELT_OUT[value] ?? value) : value, anew);
    }
    for (const group of groups) group.hidden = !group.querySelector("label:not([hidden])");
  }

  return { foremost: [label("formula"), own, FOREMOST.map(label)], groups, show };
}
