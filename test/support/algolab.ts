import { execFile } from "node:child_process";
import { resolve } from "node:path";
import "./scratch";

export const algolabScript = resolve(__dirname, "../../dist/algolab.js");

/** Runs the built command line, and gives its `status`, `stdout`, `stderr` and parsed `json`. */
export function algolab(args, { cwd, env, input = "" } = {}) {
  return new Promise((done) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
    const child = execFile(
      process.execPath,
      [algolabScript, ...args],
      options,
      (_, stdout, stderr) =>
        done({
          status: child.exitCode,
          stdout,
          stderr,
          get json() {
            return JSON.parse(stdout || JSON.stringify({ stderr }));
          },
        }),
    );
    child.stdin.on("error", () => {}).end(input);
  });
}
