import { el } from "dom";

const STEPS = { w: 0.001, k: 0.005, size: 2, contactLoss: 0.001 };

/** The numbers that the engine calls by a word. */
const WORDS = { none: "0", random: "-1" };

/** One input for each parameter. */
export function parameterControls(controls, onChange) {
  const inputs = new Map();
  const labels = controls.map(({ name, meaning, kind, choices }) => {
    const input =
      kind === "SWITCH"
        ? el(
            "select",
            {},
            choices.map((choice) => el("option", {}, choice)),
          )
        : el("input", { type: "number", step: STEPS[name] ?? (kind === "REAL" ? 0.01 : 1) });
    input.id = `parameter-${name}`;
    input.onchange = () => onChange(name, input.value);
    inputs.set(name, input);
    return el("label", { title: meaning }, name, input);
  });

  function show(parameters, evenWhileTyping) {
    for (const [name, input] of inputs) {
      input.parentElement.hidden = !(name in parameters);
      if (evenWhileTyping || input !== document.activeElement) {
        // Arrows step from the default value, so they keep a found set's decimals.
        input.defaultValue = input.value = WORDS[parameters[name]] ?? parameters[name] ?? "";
      }
    }
    core.hidden = !("coreX" in parameters);
  }

  const group = (title, from, to) =>
    el("details", {}, el("summary.faint", {}, title), labels.slice(from, to));
  const at = (name) => controls.findIndex((control) => control.name === name);
  const core = group("The core", at("coreX"));
  const grouped = [
    labels.slice(0, at("cutStep")),
    labels.slice(at("layers"), at("coreX")),
    core,
    group("Hardware faults", at("contactLoss"), at("isolateStep")),
    group("A cut of rows", at("cutStep"), at("contactLoss")),
    group("Timed isolation and halving", at("isolateStep"), at("layers")),
  ];
  return { labels: grouped, show };
}
