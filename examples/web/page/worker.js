// Draws charts in a thread of its own, so that typing never waits. The first message is the module's bytes.

import { Engine } from "./engine.js";

/** @type {Engine | null} */
let engine = null;

self.addEventListener("message", ({ data }) => {
  if (engine) self.postMessage(engine.attempt("picture", data));
  else engine = new Engine(new WebAssembly.Module(data));
});
