// Holds the sheet, and tells the views and the address bar of each change.

import { addressOf, parsedAddress } from "./address.js";
import { byId, setText } from "./dom.js";
import { AddressBar } from "./history.js";
import { outcomeOf } from "./outcome.js";
import { asInput, newSheet } from "./sheet.js";

/** @param {string[]} parts of an address */
function ignoredNotice(parts) {
  if (parts.length === 0) return "";
  const quoted = parts.slice(0, 5).map((part) => `“${part.length > 60 ? `${part.slice(0, 60)}…` : part}”`);
  const more = parts.length > quoted.length ? ` and ${parts.length - quoted.length} more` : "";
  return `This page cannot use ${quoted.join(", ")}${more} in the address, and goes on without.`;
}

export class Calculator {
  /** @param {import("./engine.js").Engine} engine */
  constructor(engine) {
    this.engine = engine;
    this.sheet = newSheet();
    this.outcome = outcomeOf(engine, this.sheet);
    /** @type {import("./answers.js").Value[]} Each possible input, of the last valid state. */
    this.lastValues = [];
    /** @type {(() => void)[]} */
    this.views = [];
    this.addressBar = new AddressBar((address) => this.open(address));
  }

  /**
   * Leaves the address as it is, with whatever it holds for a later version.
   * @param {string} address
   */
  open(address) {
    const { sheet, ignored } = parsedAddress(address, this.engine);
    this.sheet = sheet;
    this.outcome = outcomeOf(this.engine, sheet);
    this.outcome.readings.forEach(({ value }, i) => {
      if (value) sheet.inputs[i] = asInput(value);
    });
    this.show(ignoredNotice(ignored));
  }

  /** @param {(sheet: import("./sheet.js").Sheet) => void} edit */
  change(edit) {
    this.addressBar.replace(this.apply(edit));
  }

  /**
   * A change that the Back button undoes.
   * @param {(sheet: import("./sheet.js").Sheet) => void} edit
   */
  step(edit) {
    const before = this.address();
    this.addressBar.push(before, this.apply(edit));
  }

  /** @param {(sheet: import("./sheet.js").Sheet) => void} edit */
  apply(edit) {
    edit(this.sheet);
    this.outcome = outcomeOf(this.engine, this.sheet);
    this.show("");
    return this.address();
  }

  address() {
    return addressOf(this.sheet, this.outcome.readings.map(({ assignment }) => assignment));
  }

  /** @param {string} notice */
  show(notice) {
    if (this.outcome.results) this.lastValues = this.outcome.results.inputs;
    setText(byId("notice", HTMLElement), notice);
    document.title = [this.outcome.input.join(", "), "Mollier steam tables"].filter(Boolean).join(" · ");
    for (const view of this.views) view();
  }

  /**
   * An input with the value that the last valid state has.
   * @param {string} name
   */
  inputFor(name) {
    return asInput(this.lastValues.find((value) => value.name === name) || { name, text: "", unit: "" });
  }

  /**
   * @param {string} name
   * @returns {import("./answers.js").PropertyEntry | undefined}
   */
  property(name) {
    return this.outcome.catalogue.properties.find((property) => property.name === name);
  }

  /** The field that makes a table a file. */
  csv() {
    return this.sheet.csvComma ? "comma" : "point";
  }
}
