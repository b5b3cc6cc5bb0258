// The page's end of worker.js.

import { byId } from "./dom.js";

/** @typedef {{answer: string, fault: null} | {answer: null, fault: string}} Picture */

export class Painter {
  /** @param {ArrayBuffer} moduleBytes */
  constructor(moduleBytes) {
    const source = new Blob([byId("worker-source", HTMLScriptElement).text], { type: "text/javascript" });
    /** @type {((picture: Picture) => void)[]} */
    this.waiting = [];
    this.failure = "";
    this.worker = new Worker(URL.createObjectURL(source));
    this.worker.addEventListener("message", ({ data }) => this.waiting.splice(0, 1)[0](data));
    this.worker.addEventListener("error", () => {
      this.failure = "this browser cannot draw the chart";
      for (const deliver of this.waiting.splice(0)) deliver({ answer: null, fault: this.failure });
    });
    this.worker.postMessage(moduleBytes);
  }

  /**
   * @param {import("./answers.js").Fields} fields
   * @returns {Promise<Picture>}
   */
  draw(fields) {
    if (this.failure) return Promise.resolve({ answer: null, fault: this.failure });
    this.worker.postMessage(fields);
    return new Promise((deliver) => this.waiting.push(deliver));
  }
}
