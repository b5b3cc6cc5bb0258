// The fluid, the unit set and the switches.

import { byId, setChoices, setFault, setValue } from "./dom.js";
import { asInput, unitFields } from "./sheet.js";

/** @typedef {import("./calculator.js").Calculator} Calculator */

/**
 * Changes the units, and keeps the state.
 * @param {Calculator} calculator
 * @param {Partial<import("./sheet.js").Sheet>} units
 */
function changeUnits(calculator, units) {
  calculator.change((sheet) => {
    Object.assign(sheet, units, { chosenUnits: [] });
    const { readings } = calculator.outcome;
    const input = readings.filter(({ value }) => value).map(({ assignment }) => assignment);
    // Per mole or per mass, a pressure stays in the unit that the user gave it.
    const prefer = "molar" in units ? calculator.outcome.settings.prefer : [];
    const fields = { ...unitFields(sheet), prefer, input, root: sheet.root };
    const converted = calculator.engine.attempt("convert", fields).answer || [];
    sheet.inputs = sheet.inputs.map((old, i) => {
      const value = readings[i].value && converted.shift();
      return value ? asInput(value) : { ...old, unit: "" };
    });
  });
}

/** @param {Calculator} calculator */
export function optionsView(calculator) {
  const fluid = byId("fluid", HTMLSelectElement);
  const units = byId("units", HTMLSelectElement);
  const molar = byId("molar", HTMLInputElement);
  const ideal = byId("ideal", HTMLInputElement);
  const wavelength = byId("wavelength", HTMLInputElement);
  const more = byId("more", HTMLDetailsElement);
  const plain = /** @type {const} */ (["conductivity1985", "csvComma", "closed"]);

  fluid.addEventListener("change", () => calculator.change((sheet) => {
    sheet.fluid = fluid.value;
    sheet.window = [];
  }));
  units.addEventListener("change", () => changeUnits(calculator, { units: units.value }));
  molar.addEventListener("change", () => changeUnits(calculator, { molar: molar.checked }));
  ideal.addEventListener("change", () => calculator.change((sheet) => {
    sheet.ideal = ideal.checked;
    if (!sheet.ideal) return;
    sheet.inputs = calculator.outcome.catalogue.gasInputs.map((name) =>
      sheet.inputs.find((input) => input.name === name) || calculator.inputFor(name));
  }));
  wavelength.addEventListener("input", () => calculator.change((sheet) => { sheet.wavelength = wavelength.value; }));
  for (const key of plain) {
    const box = byId(key, HTMLInputElement);
    box.addEventListener("change", () => calculator.change((sheet) => { sheet[key] = box.checked; }));
  }

  return () => {
    const { sheet, outcome } = calculator;
    setChoices(fluid, outcome.catalogue.fluids, sheet.fluid);
    setChoices(units, outcome.catalogue.unitSets, sheet.units);
    molar.checked = sheet.molar;
    ideal.checked = sheet.ideal;
    for (const key of plain) byId(key, HTMLInputElement).checked = sheet[key];
    setValue(wavelength, sheet.wavelength);
    setFault(wavelength, outcome.wavelengthFault);
    // What changes a result is never out of sight.
    if (sheet.wavelength || sheet.conductivity1985) more.open = true;
  };
}
