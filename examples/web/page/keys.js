// The chart by keyboard.

/** @type {Record<string, number[] | undefined>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {import("./probe.js").Probe} probe */
export function listenToKeys(probe) {
  const { holder } = probe.chart;
  /** @type {import("./probe.js").Place | null} */
  let cursor = null;

  const forget = () => {
    cursor = null;
    probe.read(null);
  };
  holder.addEventListener("blur", forget);
  holder.addEventListener("pointerdown", () => { cursor = null; });
  holder.addEventListener("keydown", (event) => {
    const at = cursor || probe.focus();
    if (!at || event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = arrows[event.key];
    if (arrow) {
      const stride = event.shiftKey ? 1 : 10;
      const next = { x: at.x + stride * arrow[0], y: at.y + stride * arrow[1] };
      cursor = probe.inFrame(next) ? next : at;
      if (cursor === at) probe.pan(arrow[0] / 4, -arrow[1] / 4);
      probe.read(cursor);
    } else if (event.key === "Enter" || event.key === " ") {
      if (cursor) probe.take(cursor);
    } else if (event.key === "+" || event.key === "=" || event.key === "-") {
      probe.zoom(at, event.key === "-" ? 2 : 0.5);
    } else if (event.key === "0") {
      probe.showAll();
    } else if (event.key === "Escape") {
      forget();
    } else {
      return;
    }
    event.preventDefault();
  });
}
