// The playground as a page of its own, whose address always leads to its body.
import { el, heading, note } from "dom";
import { playground } from "playground";
import { addressOf, storyAt } from "story";

const FIRST_BODY = "starfish";

let remembers = true;
const ground = playground((story) => remembers && history.replaceState(null, "", addressOf(story)));

/** A link that leads nowhere is left in the address, where its reader can look at it. */
async function followLink() {
  if (location.hash.length <= 1)
    return ground.choose(FIRST_BODY, !matchMedia("(prefers-reduced-motion: reduce)").matches);
  try {
    if (await ground.open(storyAt(location.hash))) return;
  } catch (refusal) {
    ground.refuse(refusal);
  }
  const sentence = document.getElementById("message").textContent;
  remembers = false;
  if (!ground.isReady()) await ground.choose(FIRST_BODY);
  document.getElementById("message").textContent = sentence;
  ground.root.addEventListener("pointerdown", () => (remembers = true), { once: true });
  ground.root.addEventListener("keydown", () => (remembers = true), { once: true });
}

document
  .querySelector("main")
  .replaceChildren(
    heading(
      "Playground",
      note(
        "Each hexagon is a cell that knows only the tokens which its neighbours pass it, as in Ishida's model of internalized morphogenesis. This page's address leads to the very body that you see.",
      ),
    ),
    ground.root,
  );
addEventListener("hashchange", () => {
  remembers = true;
  followLink();
});
followLink();
