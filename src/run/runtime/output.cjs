// Loaded before a JavaScript solver. Node queues what a full pipe will not take until the program
// pauses, which a solver never does: its log would be lost in a crash, or fill the memory.
"use strict";
const fs = require("node:fs");

/** @param {"stdout" | "stderr"} name @param {number} descriptor */
function writeAtOnce(name, descriptor) {
  const original = Object.getOwnPropertyDescriptor(process, name);

  /** @param {string | Uint8Array} text @param {unknown[]} rest */
  function write(text, ...rest) {
    const bytes = typeof text === "string" ? Buffer.from(text) : text;
    for (let written = 0; written < bytes.length;) {
      try {
        written += fs.writeSync(descriptor, bytes, written);
      } catch (error) {
        if (!(error instanceof Error && "code" in error && error.code === "EAGAIN")) throw error;
      }
    }
    const done = rest.at(-1);
    if (typeof done === "function") done();
    return true;
  }

  // Making the stream takes milliseconds, so it waits until the solver prints.
  Object.defineProperty(process, name, {
    configurable: true,
    get() {
      const stream = Object.assign(original?.get?.call(process), { write });
      Object.defineProperty(process, name, { value: stream });
      return stream;
    },
  });
}

writeAtOnce("stdout", 1);
writeAtOnce("stderr", 2);
