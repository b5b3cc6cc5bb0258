// The table along a line.

import { byId, download, element, lacksUnit, setChoices, setText } from "./dom.js";
import { headingRow, valueCells } from "./grid.js";

/** @param {import("./calculator.js").Calculator} calculator */
export function tableView(calculator) {
  const line = byId("line", HTMLSelectElement);
  const range = ["from", "to", "step"].map((id) => byId(id, HTMLInputElement));
  const table = byId("table", HTMLTableElement);
  const note = byId("table-note", HTMLElement);
  const save = byId("table-csv", HTMLButtonElement);

  const fields = () => ({
    ...calculator.outcome.settings,
    ...Object.fromEntries(range.map((field) => [field.id, field.value])),
    input: calculator.outcome.input,
    line: line.value,
  });

  /** The unit of the bare numbers in the range. */
  let unit = "";

  const showRange = () => {
    const { suggested, symbol, printed } = calculator.engine.ask("range", fields());
    range.forEach((field, i) => {
      // A number keeps the unit that it was typed in.
      if (symbol !== unit && field.value.trim() !== "" && lacksUnit(field)) field.value += unit;
      field.placeholder = suggested[i];
    });
    unit = symbol;
    setText(byId("table-unit", HTMLElement), printed);
  };

  const show = () => {
    const { lines } = calculator.outcome.catalogue;
    setChoices(line, lines, line.value || lines[0].value);
    showRange();
    const { answer, fault } = calculator.engine.attempt("table", fields());
    save.disabled = !answer;
    note.classList.toggle("fault", !answer && calculator.outcome.results !== null);
    table.createTHead().replaceChildren(...(answer ? [headingRow(answer.headings)] : []));
    const rows = answer ? answer.rows : [];
    table.tBodies[0].replaceChildren(...rows.map((row) => element("tr", {}, ...valueCells(row))));
    if (!answer) return setText(note, fault || "");
    const cut = answer.count > answer.rows.length;
    setText(note, cut ? `These are the first ${answer.rows.length} of ${answer.count} rows; the file has all.` : "");
  };

  line.addEventListener("change", () => {
    for (const field of range) field.value = "";
    show();
  });
  for (const field of range) field.addEventListener("input", show);
  save.addEventListener("click", () => {
    const text = calculator.engine.ask("tableFile", { ...fields(), csv: calculator.csv() });
    download(`${line.value}.csv`, "text/csv", text);
  });
  return show;
}
