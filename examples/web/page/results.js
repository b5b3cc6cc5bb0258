// The properties of the state. Rows are reused, so that a list of units keeps the focus.

import { byId, element, setChoices, setText } from "./dom.js";

/** @typedef {import("./calculator.js").Calculator} Calculator */
/** @typedef {import("./answers.js").ResultRow} ResultRow */
/** @typedef {import("./answers.js").ResultGroup} ResultGroup */

/**
 * @param {Calculator} calculator
 * @param {string} name
 */
function resultRow(calculator, name) {
  const words = element("span");
  const note = element("td", { class: "reason" });
  const value = element("td", { class: "value" });
  const uncertainty = element("td", { class: "uncertainty" });
  const unit = element("td", { class: "unit" });
  const select = element("select");
  const symbol = element("i", {}, name.length <= 3 ? name : "");
  const heading = element("th", { scope: "row" }, words, " ", symbol);
  const row = element("tr", { "data-name": name }, heading, value, uncertainty, unit, note);
  select.addEventListener("change", () => calculator.change((sheet) => {
    sheet.chosenUnits = sheet.chosenUnits.filter((choice) => !choice.startsWith(`${name}=`));
    // A pure number has no symbol.
    sheet.chosenUnits.push(`${name}=${select.value || "1"}`);
  }));

  /** @param {ResultRow} result */
  const show = (result) => {
    setText(words, result.description);
    setText(note, result.note);
    setText(value, result.value || "–");
    setText(uncertainty, result.uncertainty);
    row.classList.toggle("undefined", result.value === "");
    const property = calculator.property(name);
    if (!property || property.units.length < 2) return setText(unit, result.printed);
    select.setAttribute("aria-label", `unit of ${result.description}`);
    setChoices(select, property.units, result.unit, result.printed);
    if (!select.parentNode) unit.append(select);
  };
  return { row, show };
}

/**
 * @param {Calculator} calculator
 * @param {string} key
 * @param {boolean} open
 */
function resultGroup(calculator, key, open) {
  const title = element("summary");
  const remark = element("p", { class: "note" });
  const body = element("tbody");
  const details = element("details", { "data-group": key }, title, element("table", {}, body), remark);
  details.open = open;
  let names = "";
  /** @type {ReturnType<typeof resultRow>[]} */
  let rows = [];

  /** @param {ResultGroup} group */
  const show = (group) => {
    setText(title, group.title);
    setText(remark, group.remark);
    const wanted = group.rows.map(({ name }) => name);
    if (wanted.join() !== names) {
      names = wanted.join();
      rows = wanted.map((name) => resultRow(calculator, name));
      body.replaceChildren(...rows.map(({ row }) => row));
    }
    group.rows.forEach((result, i) => rows[i].show(result));
  };
  return { details, show };
}

/** @param {Calculator} calculator */
export function resultsView(calculator) {
  const holder = byId("groups", HTMLElement);
  /** @type {Map<string, ReturnType<typeof resultGroup>>} */
  const known = new Map();
  // In one column, the chart would be far below.
  const roomy = window.matchMedia("(min-width: 60rem)").matches;

  return () => {
    const { results } = calculator.outcome;
    const region = results && results.region ? `, region ${results.region}` : "";
    setText(byId("phase", HTMLElement), results ? results.phase + region : "no state");
    byId("phase", HTMLElement).classList.toggle("none", !results);
    setText(byId("doubt", HTMLElement), results ? results.doubt : "");
    const shown = (results ? results.groups : []).map((group, i) => {
      const view = known.get(group.key) || resultGroup(calculator, group.key, roomy || i === 0);
      known.set(group.key, view);
      view.show(group);
      return view.details;
    });
    const same = holder.children.length === shown.length && shown.every((details, i) => holder.children[i] === details);
    if (!same) holder.replaceChildren(...shown);
  };
}
