// Puts questions to the WebAssembly module.

/** @typedef {import("./answers.js").Answers} Answers */
/** @typedef {import("./answers.js").Fields} Fields */
/** @typedef {{memory: WebAssembly.Memory, reserve(size: number): number, ask(): void, _initialize(): void}} Exports */

/** The module's reason for giving no answer. */
class Refusal extends Error {}

/** @param {Fields} fields */
function requestBytes(fields) {
  let text = "";
  for (const [key, values] of Object.entries(fields)) {
    for (const value of Array.isArray(values) ? values : [values]) {
      text += `${key}\0${value === false ? "" : String(value).split("\0").join("\uFFFD")}\0`;
    }
  }
  return new TextEncoder().encode(text);
}

export class Engine {
  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.module = module;
    /** @type {Exports | null} */
    this.instance = null;
    this.reply = "";
  }

  start() {
    /** @type {(address: number, size: number) => string} */
    const text = (address, size) => new TextDecoder().decode(new Uint8Array(instance.memory.buffer, address, size));
    /** @type {Record<string, Record<string, (address: number, size: number) => void>>} */
    const imports = {};
    // The C library wants a few system calls, for its last words.
    for (const { module, name } of WebAssembly.Module.imports(this.module)) {
      imports[module] = { ...imports[module], [name]: () => { throw new Error(`the module called ${name}`); } };
    }
    imports.env = {
      reply: (address, size) => { this.reply = text(address, size); },
      refuse: (address, size) => { throw new Refusal(text(address, size)); },
    };
    const instance = /** @type {Exports} */ (new WebAssembly.Instance(this.module, imports).exports);
    instance._initialize();
    return instance;
  }

  /**
   * The answer, or why there is none.
   * @template {keyof Answers} Question
   * @param {Question} question
   * @param {Fields} fields
   * @returns {{answer: Answers[Question], fault: null} | {answer: null, fault: string}}
   */
  attempt(question, fields) {
    try {
      const instance = this.instance || this.start();
      // An exception skips the module's destructors, so the instance is kept only if it answers.
      this.instance = null;
      const bytes = requestBytes({ ...fields, question });
      const address = instance.reserve(bytes.length);
      new Uint8Array(instance.memory.buffer, address).set(bytes);
      instance.ask();
      this.instance = instance;
      return { answer: JSON.parse(this.reply), fault: null };
    } catch (error) {
      return { answer: null, fault: error instanceof Refusal ? error.message : `the calculation failed: ${error}` };
    }
  }

  /**
   * For a question that cannot be refused.
   * @template {keyof Answers} Question
   * @param {Question} question
   * @param {Fields} fields
   * @returns {Answers[Question]}
   */
  ask(question, fields) {
    const result = this.attempt(question, fields);
    if (result.fault !== null) throw new Error(result.fault);
    return result.answer;
  }
}
