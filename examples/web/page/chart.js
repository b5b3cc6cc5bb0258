// The chart: the picture from the worker, and the mark of the present state above it.

import { byId, download, setAttributes, setText } from "./dom.js";
import { chartKinds } from "./sheet.js";

/** @typedef {import("./answers.js").Fields} Fields */
/** @typedef {{fields: Fields, frame: import("./answers.js").Frame}} Drawn */

export class ChartView {
  /**
   * @param {import("./calculator.js").Calculator} calculator
   * @param {import("./painter.js").Painter} painter
   */
  constructor(calculator, painter) {
    this.calculator = calculator;
    this.painter = painter;
    this.holder = byId("chart", HTMLElement);
    this.picture = byId("picture", HTMLElement);
    /** @type {Drawn | null} What is on the screen. */
    this.drawn = null;
    /** @type {Drawn | null} */
    this.wanted = null;
    this.drawing = false;
    this.isFull = true;
    /** @type {string[]} The last valid state, which holds the view still while a field is empty or wrong. */
    this.lastInput = [];
    this.onDrawn = () => {};
    this.size = this.fittingSize();

    for (const kind of chartKinds) {
      byId(`chart-${kind}`, HTMLInputElement).addEventListener("change", () => calculator.change((sheet) => {
        sheet.chart = kind;
        sheet.window = [];
      }));
    }
    byId("chart-svg", HTMLButtonElement).addEventListener("click", () => this.save());
    new ResizeObserver(() => {
      // The height of a phone's window changes as it scrolls.
      if (this.fittingSize()[0] === this.size[0]) return;
      this.size = this.fittingSize();
      requestAnimationFrame(() => this.show());
    }).observe(this.holder);
  }

  /** In the picture's pixels. A narrow one is drawn wider and shrunk a little, to have room for its lines. */
  fittingSize() {
    const room = Math.max(this.holder.clientWidth, 240);
    const width = Math.round(room < 600 ? room / 0.8 : room);
    const height = room < 600 ? 1.15 * width : Math.max(420, Math.min(0.75 * width, window.innerHeight - 160));
    return [width, Math.round(height)];
  }

  /** What the sheet asks for, with the present state unless it is one of the ideal gas. */
  fields() {
    const { sheet, outcome } = this.calculator;
    const input = sheet.ideal ? [] : outcome.input;
    return { ...outcome.settings, ...outcome.kept, chart: sheet.chart, window: sheet.window, input };
  }

  /** Whether the user has chosen a window. Only then do a finger and the wheel move the chart in place of the page. */
  isZoomed() {
    return this.calculator.sheet.window.length === 4;
  }

  /** The picture on the screen, unless it is still that of another fluid or kind. */
  current() {
    const { fluid, chart } = this.calculator.sheet;
    return this.drawn && this.drawn.fields.fluid === fluid && this.drawn.fields.chart === chart ? this.drawn : null;
  }

  /**
   * The fields of a question about a picture.
   * @param {Drawn} drawn
   */
  fieldsOf({ fields }) {
    return { ...this.fields(), window: fields.window, size: fields.size };
  }

  show() {
    const { sheet, engine } = this.calculator;
    byId(`chart-${sheet.chart}`, HTMLInputElement).checked = true;
    const { input } = this.fields();
    if (input.length > 0) this.lastInput = input;
    const frame = engine.ask("frame", { ...this.fields(), size: this.size, input: this.lastInput });
    this.isFull = frame.isFull;
    for (const id of ["zoom-out", "zoom-full"]) {
      byId(id, HTMLButtonElement).setAttribute("aria-disabled", String(frame.isFull));
    }
    this.holder.classList.toggle("zoomed", this.isZoomed());
    // The picture leaves out the present state, so that a key seldom needs a new one.
    const fields = { ...this.fields(), size: this.size, window: frame.window, input: [] };
    if (!this.wanted || JSON.stringify(fields) !== JSON.stringify(this.wanted.fields)) {
      this.wanted = { fields, frame };
      if (!this.drawn) setAttributes(byId("overlay", SVGElement), { viewBox: `0 0 ${frame.width} ${frame.height}` });
      this.draw();
    }
    this.showMark();
  }

  /** Draws until the picture is the one that was wanted last. */
  async draw() {
    if (this.drawing) return;
    this.drawing = true;
    this.holder.setAttribute("aria-busy", "true");
    while (this.wanted && this.wanted !== this.drawn) {
      const { wanted } = this;
      const { answer, fault } = await this.painter.draw(wanted.fields);
      this.drawn = wanted;
      setAttributes(byId("overlay", SVGElement), { viewBox: `0 0 ${wanted.frame.width} ${wanted.frame.height}` });
      this.picture.replaceChildren(answer === null ? fault : inlinePicture(answer));
      this.picture.style.transform = "";
      this.showMark();
      this.onDrawn();
    }
    this.holder.setAttribute("aria-busy", "false");
    this.drawing = false;
  }

  /** Where the present state is on the picture, if anywhere. */
  mark() {
    const drawn = this.current();
    return drawn && this.calculator.engine.ask("frame", this.fieldsOf(drawn)).mark;
  }

  showMark() {
    const mark = this.mark();
    const drawn = this.current();
    this.holder.classList.toggle("outdated", !drawn);
    byId("mark", SVGElement).classList.toggle("hidden", !mark);
    if (mark && drawn) {
      const [x, y] = mark;
      setAttributes(byId("mark-ring", SVGElement), { cx: x, cy: y });
      setAttributes(byId("mark-lines", SVGElement), { d: `M${drawn.frame.left} ${y}H${x}V${drawn.frame.bottom}` });
    }
    const { sheet, outcome } = this.calculator;
    const outside = outcome.results && !mark && drawn && drawn === this.wanted;
    setText(byId("chart-note", HTMLElement),
      sheet.ideal ? "The chart is that of the real fluid." : outside ? "The state is outside this view." : "");
  }

  async save() {
    const name = `${this.calculator.sheet.fluid}-${this.calculator.sheet.chart}.svg`;
    const { answer, fault } = await this.painter.draw(this.fields());
    if (answer === null) setText(byId("chart-note", HTMLElement), fault);
    else download(name, "image/svg+xml", answer);
  }
}

/** @param {string} svg in which the module has escaped all text */
function inlinePicture(svg) {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  // It would be a tooltip.
  for (const title of picture.querySelectorAll("title")) title.remove();
  return picture;
}
