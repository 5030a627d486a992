// Usage: wasm-solver.js MODULE. Runs a C solver built for WASI as if it were a native program.
import { readFileSync, writeSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { WASI } from "node:wasi";
import { isMainThread, Worker } from "node:worker_threads";

/** The part of the standard API used here, which Node's types lack. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
};

const deepFrames = 100;
/** As a shell reports SIGABRT, SIGFPE and SIGSEGV. */
const statuses = { aborted: 134, division: 136, memory: 139 };

/** Where the code section's contents begin: debugging information counts from there. */
function codeOffset(module: Uint8Array): number {
  const codeSection = 10;
  let at = 8;
  while (at < module.length) {
    const section = module[at++];
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      size += (module[at] & 0x7f) * 2 ** shift;
      more = module[at++] >= 0x80;
    }
    if (section === codeSection) break;
    at += size;
  }
  return at;
}

function framesOf(trap: Error, module: Uint8Array): string {
  const start = codeOffset(module);
  const offsets = [...(trap.stack ?? "").matchAll(/wasm-function\[\d+\]:(0x\w+)/g)].slice(0, 20);
  return offsets.map(([, offset]) => ` 0x${(Number(offset) - start).toString(16)}`).join("");
}

function trapStatus(trap: Error): number {
  const deep = (trap.stack ?? "").split("\n").length > deepFrames;
  if (trap instanceof RangeError || (deep && trap.message.includes("out of bounds"))) {
    writeSync(2, "\nalgolab: stack overflow\n");
  }
  if (trap.message.includes("unreachable")) return statuses.aborted;
  return /divide|remainder/.test(trap.message) ? statuses.division : statuses.memory;
}

function run(path: string): number {
  const answer = resolve(process.env.ALGOLAB_OUT ?? "answer");
  const wasi = new WASI({
    version: "preview1",
    args: ["solver"],
    env: { ...process.env, ALGOLAB_OUT: `/algolab/${basename(answer)}` },
    preopens: { "/": ".", "/algolab": dirname(answer) },
    returnOnExit: true,
  });
  const module = readFileSync(path);
  const instance = new WebAssembly.Instance(new WebAssembly.Module(module), {
    wasi_snapshot_preview1: wasi.wasiImport,
  });
  Error.stackTraceLimit = deepFrames;
  try {
    return wasi.start(instance);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    writeSync(2, `\nalgolab: frames${framesOf(error, module)}\n`);
    return trapStatus(error);
  }
}

if (isMainThread) {
  // With these calls, Node's WASI crashes in a program that prints much and allocates.
  setFlagsFromString("--no-turbo-fast-api-calls");
  // A solver is one long call, and would stay in the quick compiler's slow code.
  setFlagsFromString("--no-liftoff");
  // Only a thread of its own can have a stack for a recursion a million deep. Its streams are not
  // joined to the process's, which would make the pipes non-blocking and so lose output.
  const resourceLimits = { stackSizeMb: 64 };
  const options = {
    argv: process.argv.slice(2),
    resourceLimits,
    stdout: true,
    stderr: true,
    execArgv: [],
  };
  new Worker(__filename, options).on("exit", (status) => (process.exitCode = status));
} else {
  process.exit(run(process.argv[2]));
}
