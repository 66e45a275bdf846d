// Runs the engine, which is Java compiled to WebAssembly, apart from the page.

// In the order of Bridge.java.
const CHANNELS = [
  "refusal",
  "settings",
  "rows",
  "cells",
  "families",
  "potentials",
  "core",
  "walls",
];
const PAGE_BYTES = 65536;

let engine;
let order = "";
let read = 0;
let written = [];

/** The engine speaks in numbers alone, so what TeaVM imports for JavaScript's objects stays idle. */
async function start(bytes) {
  const module = await WebAssembly.compile(bytes);
  const [needs] = WebAssembly.Module.customSections(module, "teavm.memoryRequirements");
  const { min, dataSize } = JSON.parse(new TextDecoder().decode(needs));
  const heapOffset = Math.ceil(dataSize / 256) * 256;
  const given = {
    page: {
      read: () => (read < order.length ? order.charCodeAt(read++) : -1),
      write: (channel, value) => void written[channel].push(value),
    },
    env: {
      memory: new WebAssembly.Memory({
        initial: Math.max(min, 1 + Math.ceil(heapOffset / PAGE_BYTES)),
        maximum: 32768,
      }),
    },
    teavmMemory: { heapOffset, maxSize: 2 ** 31 - 1 },
    teavmMath: Math,
    teavmDate: { currentTimeMillis: () => 0 },
  };
  const imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module))
    (imports[from] ??= {})[name] = given[from]?.[name] ?? (() => "");
  return (await WebAssembly.instantiate(module, imports)).exports;
}

function obey(words) {
  [order, read] = [words.join("\n"), 0];
  engine.obey();
}

const text = (letters) => letters.map((letter) => String.fromCharCode(letter)).join("");

onmessage = async ({ data: { bytes, words } }) => {
  try {
    if (bytes) {
      engine = await start(bytes);
      return postMessage({});
    }
    written = CHANNELS.map(() => []);
    obey(words);
    if (written[0].length > 0) return postMessage({ refusal: text(written[0]) });
    obey(["show"]);
    const answer = Object.fromEntries(CHANNELS.map((name, i) => [name, written[i]]));
    postMessage({ ...answer, refusal: null, settings: text(answer.settings) });
  } catch (failure) {
    postMessage({ failure: String(failure) });
  }
};
