/** Builds an element. Strings become text, never markup. */
export function el(kind, attributes = {}, ...children) {
  const [tag, ...classes] = kind.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else element.setAttribute(name, value);
  }
  element.append(...children.flat(3).filter((child) => child != null && child !== false));
  return element;
}

export const note = (...text) => el("p.faint", {}, text);
export const panel = (title, ...children) => el("div.panel", {}, el("h3", {}, title), children);
export const section = (title, ...children) => el("section", {}, el("h2", {}, title), children);
export const brief = (value) =>
  !Number.isFinite(value) ? "–" : String(Number(value.toPrecision(5)));
export const percent = (share) => `${Math.round(100 * share)}%`;

export function heading(title, ...children) {
  document.title = `${title} · hexmorph`;
  return el("header", {}, el("p.brand", {}, "⬢ hexmorph"), el("h1", {}, title), children);
}

export function choice(label, id, options, onchange) {
  const select = el(
    "select",
    { id, onchange },
    options.map((option) => el("option", {}, option)),
  );
  return [el("label", {}, `${label} `, select), select];
}

export function facts(pairs) {
  return el(
    "dl",
    {},
    pairs.map(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]),
  );
}

export function table(header, rows) {
  const line = (cell, values) =>
    el(
      "tr",
      {},
      values.map((value) => el(cell, {}, value)),
    );
  return el(
    "table.facts",
    {},
    line("th", header),
    rows.map((row) => line("td", row)),
  );
}

export function scoreText({ mean, low, high, seeds, confirmed }) {
  const interval = low == null ? "" : ` (${low.toFixed(3)}–${high.toFixed(3)})`;
  return `${mean.toFixed(3)}${interval}, ${seeds} ${seeds > 1 ? "seeds" : "seed"}${confirmed ? "" : ", unconfirmed"}`;
}

export function successText({ success, seeds }) {
  return `${Math.round(success * seeds)} of ${seeds} ${seeds > 1 ? "seeds" : "seed"}`;
}

export function copyButton(label, command) {
  const button = el("button", { title: command }, label);
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(command);
    } catch {
      const spare = document.body.appendChild(el("code", {}, command));
      getSelection().selectAllChildren(spare);
      document.execCommand("copy");
      spare.remove();
    }
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = label), 1500);
  };
  return button;
}

export function commandBox({ command }) {
  return el(
    "div.command",
    {},
    el("code", { title: command }, command),
    copyButton("Copy", command),
  );
}
