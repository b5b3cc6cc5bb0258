// Making and finding elements. Text enters the page as text alone, never as markup.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/**
 * @param {Element} target
 * @param {Record<string, string | number>} attributes
 */
export function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/**
 * Leaves equal text alone, which a screen reader would announce again.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/**
 * Leaves the caret alone while the user types.
 * @param {HTMLInputElement} field
 * @param {string} text
 */
export function setValue(field, text) {
  if (field.value !== text) field.value = text;
}

/** @param {HTMLInputElement} field it may also be empty */
export function lacksUnit(field) {
  return /^[-−+\d.,e\s]*$/i.test(field.value);
}

/**
 * @param {HTMLSelectElement} select
 * @param {import("./answers.js").Choice[]} choices
 * @param {string} chosen it is added if it is not among them
 * @param {string} printed its text in that case
 */
export function setChoices(select, choices, chosen, printed = chosen) {
  const all = choices.some(({ value }) => value === chosen) ? choices : [...choices, { value: chosen, text: printed }];
  const same = select.length === all.length && all.every(({ text }, i) => select.options[i].text === text);
  if (!same) select.replaceChildren(...all.map(({ value, text }) => new Option(text, value)));
  select.value = chosen;
}

/**
 * Shows why a field is wrong, or else a remark, in the element that describes it.
 * @param {HTMLInputElement} field
 * @param {string} fault
 * @param {string} remark
 */
export function setFault(field, fault, remark = "") {
  const note = byId(`${field.id}-note`, HTMLElement);
  field.setAttribute("aria-invalid", String(fault !== ""));
  note.classList.toggle("fault", fault !== "");
  setText(note, fault || remark);
}

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
export function download(name, type, text) {
  // Without the byte-order mark, Excel does not read UTF-8.
  const url = URL.createObjectURL(new Blob([type === "text/csv" ? "\uFEFF" : "", text], { type }));
  element("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60000);
}
