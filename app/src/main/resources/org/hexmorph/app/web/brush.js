import { el } from "dom";
import { cellAt } from "hexes";

const RADIUS = 2.5;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Reports the cells under a drag, and the one at its tip. By keyboard, arrows move the brush, and
 * Enter or Shift press it.
 */
export function brushOn(canvas, currentView, onCells) {
  const ring = el("i.brush", { hidden: "" });
  let dragged = null;
  let cursor = [0.5, 0.5];

  function stroke(from, to) {
    const view = currentView();
    const cells = new Set();
    const dabs = 1 + Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) * view.side);
    for (let dab = 0; dab <= dabs; dab++) {
      const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * dab) / dabs);
      for (let dx = -RADIUS; dx <= RADIUS; dx += 0.5) {
        for (let dy = -RADIUS; dy <= RADIUS; dy += 0.5) {
          if (Math.hypot(dx, dy) <= RADIUS)
            cells.add(cellAt(view, x + dx / view.side, y + dy / view.side));
        }
      }
    }
    cells.delete(-1);
    onCells([...cells], cellAt(view, ...to));
  }

  const place = (event) => [
    event.offsetX / canvas.clientWidth,
    event.offsetY / canvas.clientHeight,
  ];
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    stroke((dragged = place(event)), dragged);
  };
  canvas.onpointermove = (event) => dragged && stroke(dragged, (dragged = place(event)));
  canvas.onpointerup = canvas.onpointercancel = () => (dragged = null);

  canvas.tabIndex = 0;
  canvas.onblur = () => (ring.hidden = true);
  canvas.onkeydown = (event) => {
    const move = event.key === "Enter" ? [0, 0] : ARROWS[event.key];
    if (!move) return;
    event.preventDefault();
    const from = cursor;
    cursor = cursor.map((share, axis) => Math.min(1, Math.max(0, share + move[axis] / 50)));
    ring.hidden = false;
    ring.style.cssText = `left: ${100 * cursor[0]}%; top: ${100 * cursor[1]}%; width: ${(200 * RADIUS) / currentView().side}%`;
    if (event.key === "Enter" || event.shiftKey) stroke(from, cursor);
  };
  return el("div.easel", {}, canvas, ring);
}
