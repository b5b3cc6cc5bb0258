// Everything that the user has entered, which the address holds.

/**
 * @typedef {object} Input
 * @property {string} name
 * @property {string} text as typed
 * @property {string} unit of a bare number; if empty, that of the unit set
 *
 * @typedef {{inputs: string[], otherRoot: boolean, label: string}} Kept its inputs read "p=160bar"
 *
 * @typedef {object} Sheet
 * @property {Input[]} inputs
 * @property {string} fluid
 * @property {string} units
 * @property {string[]} chosenUnits of single results, as "h=kcal/kg"
 * @property {boolean} molar
 * @property {boolean} ideal
 * @property {boolean} otherRoot
 * @property {boolean} conductivity1985
 * @property {string} wavelength
 * @property {boolean} csvComma
 * @property {string} chart
 * @property {string[]} window empty for the full view
 * @property {Kept[]} kept
 * @property {boolean} closed
 */

export const mostKept = 100;
export const chartKinds = ["hs", "Ts", "ph"];

/** @returns {Sheet} */
export function newSheet() {
  return {
    inputs: [{ name: "p", text: "160bar", unit: "" }, { name: "T", text: "540C", unit: "" }],
    fluid: "if97",
    units: "book",
    chosenUnits: [],
    molar: false,
    ideal: false,
    otherRoot: false,
    conductivity1985: false,
    wavelength: "",
    csvComma: false,
    chart: chartKinds[0],
    window: [],
    kept: [],
    closed: false,
  };
}

/** @param {Input} input or a value from the module */
export function asInput({ name, text, unit }) {
  return { name, text, unit };
}

/**
 * The fields that choose the fluid and the units.
 * @param {Sheet} sheet
 */
export function unitFields(sheet) {
  return { fluid: sheet.fluid, units: sheet.units, molar: sheet.molar, unit: sheet.chosenUnits };
}
