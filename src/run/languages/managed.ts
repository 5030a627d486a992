// The languages whose runtimes check memory themselves. A syntax error fails the build in each.
import { dirname, join, relative } from "node:path";
import { languageFiles } from "../../model/language";
import { limits } from "../../model/limits";
import { onWindows } from "../launch/launch";
import { runtimeFile } from "../runtime";
import type { Tool } from "../toolchains/search";
import type { Plan } from "./plan";

const heapMegabytes = limits.memoryBytes / 2 ** 20;

/** In the editor, AlgoLab's Node is the editor's own executable. */
export const nodeEnvironment = { ELECTRON_RUN_AS_NODE: "1", NODE_OPTIONS: "", FORCE_COLOR: "0" };

export function pythonPlan({ path, version }: Tool): Plan {
  const { solver } = languageFiles.python;
  const check = `compile(open('${solver}', 'rb').read(), '${solver}', 'exec')`;
  return {
    version,
    runtime: [],
    steps: [{ file: path, args: ["-S", "-c", check] }],
    env: {
      PYTHONUTF8: "1",
      PYTHONIOENCODING: "utf-8:backslashreplace",
      // The order of a set of strings would otherwise change between two runs with one seed.
      PYTHONHASHSEED: "0",
      PYTHON_COLORS: "0",
      // Elsewhere a solver is interrupted before it is killed, and empties its buffer then.
      PYTHONUNBUFFERED: onWindows ? "1" : "",
    },
    tool: path,
    start: (built) => ({ file: path, args: [join(built, solver)] }),
  };
}

export function javascriptPlan(): Plan {
  const { solver } = languageFiles.javascript;
  const output = runtimeFile("output.cjs");
  const flags = [`--max-old-space-size=${heapMegabytes}`, "--stack-size=3900"];
  return {
    version: `Node ${process.versions.node}`,
    // The empty package keeps a package.json further up from making the solver an ES module.
    runtime: [output, { path: "package.json", bytes: Buffer.from("{}") }],
    steps: [{ file: process.execPath, args: ["--check", solver] }],
    env: nodeEnvironment,
    tool: process.execPath,
    start: (built) => ({
      file: process.execPath,
      args: [...flags, "--require", join(built, output.path), join(built, solver)],
    }),
  };
}

export function javaPlan({ path, version }: Tool): Plan {
  const machine = [
    ...[
      "-XX:+UseSerialGC",
      "-XX:-UsePerfData",
      `-Xmx${heapMegabytes}m`,
      "-Xss64m",
      "-Duser.language=en",
      "-Duser.country=US",
    ],
    ...["file", "stdout", "stderr"].map((name) => `-D${name}.encoding=UTF-8`),
  ];
  const compiler = [...machine, "-XX:TieredStopAtLevel=1"].map((flag) => `-J${flag}`);
  const options = [
    "-encoding",
    "UTF-8",
    "-g",
    "-proc:none",
    "-Xlint:divzero,empty,fallthrough",
    "-cp",
    ".",
  ];
  return {
    version,
    runtime: [],
    steps: [{ file: path, args: [...compiler, ...options, languageFiles.java.solver] }],
    // In the plain C locale, Java cannot open a folder with a Japanese name.
    env: process.platform === "linux" ? { LC_ALL: "C.UTF-8" } : {},
    tool: path,
    start: (built, cwd) => ({
      file: join(dirname(path), onWindows ? "java.exe" : "java"),
      // A colon in a folder's name would split the class path.
      args: [...machine, "-ea", "-cp", cwd ? relative(cwd, built) : built, "Solver"],
    }),
  };
}
