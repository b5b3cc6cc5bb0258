// The choice among several states that fit the inputs.

import { byId, element, setText } from "./dom.js";
import { rootNames } from "./sheet.js";

/** @typedef {import("./calculator.js").Calculator} Calculator */
/** @typedef {{p: number, T: number}} Conditions */

/**
 * Keeps a state when it is given by another pair of inputs.
 * @param {Calculator} calculator
 * @param {Conditions} before
 */
export function chooseNearestRoot(calculator, before) {
  const { results } = calculator.outcome;
  if (!results) return;
  const distance = (/** @type {Conditions} */ { p, T }) => Math.hypot(Math.log(p / before.p), Math.log(T / before.T));
  const [nearest] = [...results.roots].sort((a, b) => distance(a) - distance(b));
  const root = nearest ? nearest.root : "";
  if (root !== calculator.sheet.root) calculator.change((sheet) => { sheet.root = root; });
}

/** @param {Calculator} calculator */
export function rootsView(calculator) {
  const holder = byId("roots", HTMLElement);
  const choices = rootNames.map((root) => {
    const radio = element("input", { type: "radio", name: "root", value: root });
    radio.addEventListener("change", () => calculator.change((sheet) => { sheet.root = root; }));
    const words = element("span");
    return { root, radio, words, label: element("label", { class: "switch" }, radio, words) };
  });
  holder.append(...choices.map(({ label }) => label));

  return () => {
    const { sheet, outcome } = calculator;
    const fitting = outcome.results ? outcome.results.roots : [];
    holder.classList.toggle("hidden", fitting.length === 0);
    // Of two states, the middle one is the first.
    const chosen = fitting.find(({ root }) => root === sheet.root) || fitting[0];
    for (const { root, radio, words, label } of choices) {
      const state = fitting.find((other) => other.root === root);
      label.classList.toggle("hidden", !state);
      setText(words, state ? state.words : "");
      radio.checked = state !== undefined && state === chosen;
    }
  };
}
