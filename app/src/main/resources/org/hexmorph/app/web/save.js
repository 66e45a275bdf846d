// Hands text to the browser as a download.
import { el } from "dom";

export function save(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function csv(rows) {
  const field = (value) => {
    if (typeof value !== "string") return value ?? "";
    const text = /^[=+@-]/.test(value) ? `'${value}` : value;
    return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(",")}\n`).join("");
}
