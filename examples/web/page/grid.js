// The cells of a table of states.

import { element } from "./dom.js";

/** @param {import("./answers.js").Grid["headings"]} headings */
export function headingRow(headings) {
  return element("tr", {}, ...headings.map(({ name, printed }) =>
    element("th", { scope: "col" }, name, element("small", {}, printed || "\u00A0"))));
}

/**
 * The reason of a row without a state takes the place of its empty cells at the end.
 * @param {import("./answers.js").Grid["rows"][0]} row
 */
export function valueCells({ cells, fault }) {
  const filled = fault ? cells.map(Boolean).lastIndexOf(true) + 1 : cells.length;
  const values = cells.slice(0, filled).map((cell) => element("td", {}, cell));
  return fault ? [...values, element("td", { class: "fault", colspan: cells.length - filled }, fault)] : values;
}
