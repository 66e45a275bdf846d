// Draws frames as true hexagons, one unit wide, by looking up the cell under each pixel.
import { el, brief } from "dom";
import { flatColours, shades } from "payload";

const ROW_HEIGHT = Math.sqrt(3) / 2;
const MIN_SIDE = 44;
const WALL = flatColours.length - 2;
const asPixel = (css) =>
  new Uint32Array(
    Uint8Array.of(...css.match(/\w\w/g).map((hex) => parseInt(hex, 16)), 255).buffer,
  )[0];
const flatPixels = flatColours.map(asPixel);
const shadePixels = shades.map(asPixel);
const pixelMaps = new Map();

export function eachCell({ runs }, visit) {
  for (let i = 0, cell = 0; i < runs.length; i += 3) {
    cell += runs[i];
    for (const end = cell + runs[i + 1]; cell < end; cell++) visit(cell, runs[i + 2]);
  }
}

function centredView(size, side) {
  return {
    size,
    side,
    left: size / 2 - 0.25 - side / 2,
    top: (size / 2 - 0.5) * ROW_HEIGHT - side / 2,
  };
}

export const wholeGrid = (size) => centredView(size, size + 1);

/** The smallest view around the grid's centre that holds all these frames. */
export function viewAround(frames) {
  let reach = 0;
  for (const frame of frames) {
    const { size } = frame;
    eachCell(frame, (cell) => {
      const down = ROW_HEIGHT * Math.abs(Math.floor(cell / size) - size / 2);
      reach = Math.max(reach, Math.abs((cell % size) - size / 2), down);
    });
  }
  const size = Math.max(...frames.map((frame) => frame.size));
  return centredView(size, Math.min(size + 1, Math.max(MIN_SIDE, Math.ceil(2 * reach) + 8)));
}

/** The cell at a point given in shares of the view's side, or -1. */
export function cellAt({ size, side, left, top }, across, down, reach = 0.5001) {
  const x = left + across * side;
  const y = top + down * side;
  const upper = Math.floor(y / ROW_HEIGHT);
  for (let row = Math.max(0, upper); row <= Math.min(size - 1, upper + 1); row++) {
    const shifted = x - (row & 1) / 2;
    const column = Math.round(shifted);
    const off = Math.abs(shifted - column);
    const slant = off / 2 + Math.abs(y - row * ROW_HEIGHT) * ROW_HEIGHT;
    if (column >= 0 && column < size && Math.max(off, slant) <= reach) return row * size + column;
  }
  return -1;
}

function pixelMap(view, pixels) {
  const key = [view.size, view.side, pixels].join();
  if (!pixelMaps.has(key)) {
    if (pixelMaps.size > 40) pixelMaps.clear();
    const reach = pixels / view.side > 10 ? 0.46 : undefined;
    const cells = new Int32Array(pixels * pixels);
    for (let i = 0; i < cells.length; i++) {
      cells[i] = cellAt(
        view,
        ((i % pixels) + 0.5) / pixels,
        (Math.floor(i / pixels) + 0.5) / pixels,
        reach,
      );
    }
    pixelMaps.set(key, cells);
  }
  return pixelMaps.get(key);
}

/** Colours by family, or by potential if one is given. */
export function draw(canvas, frame, view, potential) {
  const colours = new Uint32Array(view.size * view.size + 1).fill(flatPixels[0]);
  let nth = 0;
  eachCell(frame, (cell, family) => {
    const inset = 2 * Math.floor((view.size - frame.size) / 4);
    const place = (Math.floor(cell / frame.size) + inset) * view.size + (cell % frame.size) + inset;
    colours[place + 1] =
      potential && family !== WALL ? shadePixels[potential.shades[nth++]] : flatPixels[1 + family];
  });
  const cells = pixelMap(view, canvas.width);
  const image = new ImageData(canvas.width, canvas.height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < pixels.length; i++) pixels[i] = colours[cells[i] + 1];
  canvas.getContext("2d").putImageData(image, 0, 0);
}

export function bodyCanvas(label, pixels, frame, view, potential) {
  const canvas = el("canvas.body", {
    width: pixels,
    height: pixels,
    role: "img",
    "aria-label": label,
    title: label,
  });
  if (frame) draw(canvas, frame, view, potential);
  return canvas;
}

export function legend({ low, high }, name = "potential", colours = shades) {
  const scale = el("i", { style: `background: linear-gradient(to right, ${colours})` });
  return el("div.legend.faint", {}, `${name} ${brief(low)}`, scale, brief(high));
}
