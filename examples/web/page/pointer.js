// The chart under a mouse or a finger.

import { byId, setAttributes } from "./dom.js";

/** @typedef {import("./probe.js").Place} Place */

/** In pixels. A shorter drag is a click. */
const shortestDrag = 6;

/** @param {import("./probe.js").Probe} probe */
export function listenToPointer(probe) {
  const { holder, picture } = probe.chart;
  const overlay = byId("overlay", SVGSVGElement);
  const box = byId("box", SVGElement);
  /** @type {{start: Place, pans: boolean, moved: boolean} | null} */
  let drag = null;
  let lastScroll = -Infinity;

  const scale = () => overlay.getBoundingClientRect().width / overlay.viewBox.baseVal.width;
  /** @param {MouseEvent} event */
  const placeOf = (event) => {
    const { left, top } = overlay.getBoundingClientRect();
    return { x: (event.clientX - left) / scale(), y: (event.clientY - top) / scale() };
  };
  const endDrag = () => {
    drag = null;
    box.classList.add("hidden");
    if (!probe.chart.drawing) picture.style.transform = "";
  };

  holder.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary || !probe.inFrame(placeOf(event))) return;
    drag = { start: placeOf(event), pans: event.shiftKey || event.pointerType === "touch", moved: false };
    holder.setPointerCapture(event.pointerId);
  });
  holder.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    const { x, y } = placeOf(event);
    if (drag && Math.hypot(x - drag.start.x, y - drag.start.y) >= shortestDrag) drag.moved = true;
    probe.read(drag && drag.moved ? null : { x, y });
    if (!drag || !drag.moved) return;
    if (!drag.pans) {
      box.classList.remove("hidden");
      setAttributes(box, { d: `M${drag.start.x} ${drag.start.y}H${x}V${y}H${drag.start.x}Z` });
    } else if (!probe.chart.isFull) {
      picture.style.transform = `translate(${(x - drag.start.x) * scale()}px, ${(y - drag.start.y) * scale()}px)`;
    }
  });
  holder.addEventListener("pointerup", (event) => {
    if (!drag || !event.isPrimary) return;
    const from = probe.fractions(drag.start);
    const to = probe.fractions(placeOf(event));
    const ends = (/** @type {"x" | "y"} */ axis) =>
      [from[axis], Math.min(Math.max(to[axis], 0), 1)].sort((a, b) => a - b);
    if (!drag.moved) {
      probe.take(drag.start);
      probe.read(drag.start);
    } else if (drag.pans) {
      probe.pan(from.x - to.x, from.y - to.y);
    } else if (Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) > 0.01) {
      probe.showBox([...ends("x"), ...ends("y")]);
    }
    endDrag();
  });
  holder.addEventListener("pointercancel", () => {
    endDrag();
    probe.read(null);
  });
  holder.addEventListener("pointerleave", (event) => {
    // A finger leaves as soon as it has tapped.
    if (event.pointerType !== "touch") probe.read(null);
  });

  // The wheel goes on scrolling the page if it did so a moment ago, or if the user has not zoomed in.
  window.addEventListener("scroll", (event) => { lastScroll = event.timeStamp; }, { passive: true });
  holder.addEventListener("wheel", (event) => {
    const scrolls =
      event.deltaY === 0 || event.timeStamp - lastScroll < 400 || (event.deltaY > 0 && !probe.chart.isZoomed());
    if (scrolls || !probe.inFrame(placeOf(event))) return;
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 40 * event.deltaY;
    probe.zoom(placeOf(event), Math.exp(Math.min(Math.max(pixels, -200), 200) / 400));
  }, { passive: false });

  byId("zoom-in", HTMLButtonElement).addEventListener("click", () => probe.zoom(probe.focus(), 0.5));
  byId("zoom-out", HTMLButtonElement).addEventListener("click", () => probe.zoom(probe.focus(), 2));
  byId("zoom-full", HTMLButtonElement).addEventListener("click", () => probe.showAll());
}
