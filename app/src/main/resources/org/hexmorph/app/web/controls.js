import { el } from "dom";

const STEPS = { w: 0.001, k: 0.005, size: 2 };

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
      if (evenWhileTyping || input !== document.activeElement) {
        // Arrows step from the default value, so they keep a found set's decimals.
        input.defaultValue = input.value = parameters[name].replace("none", "0");
      }
    }
  }

  return { labels, show };
}
