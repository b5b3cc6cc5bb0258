// The table along a line.

import { byId, download, element, setChoices, setText } from "./dom.js";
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

  const show = () => {
    const { lines } = calculator.outcome.catalogue;
    setChoices(line, lines, line.value || lines[0].value);
    const { answer, fault } = calculator.engine.attempt("table", fields());
    save.disabled = !answer;
    note.classList.toggle("fault", !answer && calculator.outcome.results !== null);
    table.createTHead().replaceChildren(...(answer ? [headingRow(answer.headings)] : []));
    const rows = answer ? answer.rows : [];
    table.tBodies[0].replaceChildren(...rows.map((row) => element("tr", {}, ...valueCells(row))));
    if (!answer) return setText(note, fault || "");
    const cut = answer.count > answer.rows.length;
    setText(note, cut ? `These are the first ${answer.rows.length} of ${answer.count} rows; the file has all.` : "");
    range.forEach((field, i) => { field.placeholder = answer.suggested[i]; });
    setText(byId("table-unit", HTMLElement), answer.printed);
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
