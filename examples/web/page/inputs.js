// The two fields of the state.

import { byId, lacksUnit, setChoices, setFault, setValue } from "./dom.js";
import { chooseNearestRoot } from "./roots.js";
import { asInput } from "./sheet.js";

/**
 * @param {import("./calculator.js").Calculator} calculator
 * @param {string} id
 * @param {number} i
 */
function inputRow(calculator, id, i) {
  const name = byId(`${id}-name`, HTMLSelectElement);
  const field = byId(id, HTMLInputElement);
  const unit = byId(`${id}-unit`, HTMLSelectElement);

  /** Moves a unit that was typed from the field to the list. */
  const tidy = () => {
    const { value } = calculator.outcome.readings[i];
    if (value && !lacksUnit(field)) calculator.sheet.inputs[i] = asInput(value);
  };

  name.addEventListener("change", () => {
    const before = calculator.outcome.results;
    calculator.change(({ inputs }) => {
      if (inputs[1 - i].name === name.value && inputs[i].name !== name.value) inputs.reverse();
      else inputs[i] = calculator.inputFor(name.value);
    });
    if (before) chooseNearestRoot(calculator, before);
  });
  field.addEventListener("input", () => calculator.change(({ inputs }) => {
    inputs[i] = { ...inputs[i], text: field.value, typed: true };
  }));
  field.addEventListener("change", () => calculator.change(tidy));
  unit.addEventListener("change", () => calculator.change(({ inputs }) => {
    tidy();
    inputs[i].unit = unit.value;
  }));

  return () => {
    const { catalogue, readings } = calculator.outcome;
    const input = calculator.sheet.inputs[i];
    const { value, fault, remark } = readings[i];
    const offered = catalogue.properties.filter((property) =>
      calculator.sheet.ideal ? catalogue.gasInputs.includes(property.name) : property.isInput);
    setChoices(name, offered.map((p) => ({ value: p.name, text: `${p.name}, ${p.description}` })), input.name);
    setValue(field, input.text);
    const property = calculator.property(input.name);
    if (!property) return;
    field.setAttribute("aria-label", property.description);
    if (value) setChoices(unit, property.units, value.unit, value.printed);
    else setChoices(unit, property.units, input.unit || property.unit);
    // What the list shows is what a bare number has.
    if (!value) input.unit = unit.value;
    setFault(field, fault, remark);
  };
}

/** @param {import("./calculator.js").Calculator} calculator */
export function inputViews(calculator) {
  return ["first", "second"].map((id, i) => inputRow(calculator, id, i));
}
