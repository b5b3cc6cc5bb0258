// Reading states off the chart, and moving its window. Places are in the pixels of the picture.

import { byId, element, setAttributes } from "./dom.js";
import { asInput } from "./sheet.js";

/** @typedef {{x: number, y: number}} Place */

/** @param {import("./sheet.js").Sheet} sheet only its h-s chart would open on another view */
function fullWindow(sheet) {
  return sheet.chart === "hs" ? ["all"] : [];
}

export class Probe {
  /** @param {import("./chart.js").ChartView} chart */
  constructor(chart) {
    this.chart = chart;
    this.calculator = chart.calculator;
    this.readout = byId("readout", HTMLElement);
    /** @type {Place | null} */
    this.place = null;
    chart.onDrawn = () => this.read(this.place);
  }

  /** @param {Place} place */
  stateAt({ x, y }) {
    const drawn = this.chart.current();
    if (!drawn || !this.inFrame({ x, y })) return null;
    const name = this.calculator.sheet.inputs.map((input) => input.name);
    return this.calculator.engine.ask("probe", { ...this.chart.fieldsOf(drawn), at: [x, y], name });
  }

  /**
   * From 0 at the left and the bottom of the frame to 1.
   * @param {Place} place
   */
  fractions({ x, y }) {
    const drawn = this.chart.current();
    if (!drawn) return { x: NaN, y: NaN };
    const { left, right, top, bottom } = drawn.frame;
    return { x: (x - left) / (right - left), y: (bottom - y) / (bottom - top) };
  }

  /** @param {Place} place */
  inFrame(place) {
    return Object.values(this.fractions(place)).every((fraction) => fraction >= 0 && fraction <= 1);
  }

  /** The present state, or else the middle of the frame. */
  focus() {
    const mark = this.chart.mark();
    if (mark) return { x: mark[0], y: mark[1] };
    const drawn = this.chart.current();
    return drawn && { x: (drawn.frame.left + drawn.frame.right) / 2, y: (drawn.frame.top + drawn.frame.bottom) / 2 };
  }

  /** @param {Place | null} place */
  read(place) {
    this.place = place;
    const drawn = this.chart.current();
    const inside = place !== null && this.inFrame(place);
    this.readout.hidden = !inside;
    byId("cursor", SVGElement).classList.toggle("hidden", !inside);
    if (!inside || !drawn) return;
    const state = this.stateAt(place);
    const rows = (state ? state.values : []).map(({ name, text, printed }) =>
      element("div", { "data-name": name }, element("i", {}, name), " ", element("b", {}, text), ` ${printed}`));
    this.readout.replaceChildren(element("p", {}, state ? state.phase : "no state"), ...rows);
    const { x, y } = place;
    const { width, height } = drawn.frame;
    setAttributes(byId("cursor", SVGElement), { d: `M${x - 9} ${y}h18M${x} ${y - 9}v18` });
    const beside = (/** @type {number} */ share) => (share < 0.55 ? "14px" : "calc(-100% - 14px)");
    this.readout.style.left = `${100 * x / width}%`;
    this.readout.style.top = `${100 * y / height}%`;
    this.readout.style.transform = `translate(${beside(x / width)}, ${beside(y / height)})`;
  }

  /** @param {Place} place */
  take(place) {
    const state = this.stateAt(place);
    if (!state) return;
    this.calculator.change((sheet) => {
      sheet.inputs = state.inputs.map(asInput);
      // The chart must not jump to the turbine's view under the pointer.
      if (this.chart.isFull) sheet.window = fullWindow(sheet);
    });
  }

  /** @param {number[]} box left, right, bottom and top, as fractions of the window */
  showBox(box) {
    const ends = this.calculator.engine.attempt("zoom", { ...this.chart.fields(), box }).answer;
    if (ends) this.calculator.change((sheet) => { sheet.window = ends.length > 0 ? ends : fullWindow(sheet); });
  }

  /**
   * @param {Place | null} place it stays where it is
   * @param {number} factor below 1 to zoom in
   */
  zoom(place, factor) {
    if (!place) return;
    const { x, y } = this.fractions(place);
    this.showBox([x - x * factor, x + (1 - x) * factor, y - y * factor, y + (1 - y) * factor]);
  }

  /**
   * Moves the window by fractions of its size.
   * @param {number} right
   * @param {number} up
   */
  pan(right, up) {
    this.showBox([right, 1 + right, up, 1 + up]);
  }

  showAll() {
    this.calculator.change((sheet) => { sheet.window = fullWindow(sheet); });
  }
}
