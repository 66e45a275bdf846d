import { el } from "dom";
import { bodyCanvas, draw } from "hexes";

const FRAME_MILLIS = 90;

/** A body's growth as an animation. It rests on the last frame, which its command reproduces. */
export function player({ frames, end }, view, pixels) {
  const last = frames.length - 1;
  const canvas = bodyCanvas(`${end.fate} on seed ${end.seed}`, pixels);
  const slider = el("input", { type: "range", max: last, "aria-label": "Frame" });
  const button = el("button", {}, "Play");
  const step = el("span.faint");
  let timer = null;

  function show(index) {
    slider.value = index;
    step.textContent = `step ${frames[index].step}`;
    draw(canvas, frames[index], view);
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  }

  function play() {
    if (slider.valueAsNumber === last) show(0);
    button.textContent = "Pause";
    timer = setInterval(
      () => (slider.valueAsNumber < last ? show(slider.valueAsNumber + 1) : pause()),
      FRAME_MILLIS,
    );
  }

  canvas.onclick = button.onclick = () => (timer ? pause() : play());
  slider.oninput = () => {
    pause();
    show(slider.valueAsNumber);
  };
  show(last);
  return el("div", {}, canvas, el("div.transport", {}, button, slider, step));
}
