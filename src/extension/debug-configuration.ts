import type { DebugConfiguration } from "vscode";
import type { DebugTarget } from "../run/debug";

export interface Debugger {
  /** The extension that provides it; null for the one built into the editor. */
  readonly extension: { readonly id: string; readonly name: string } | null;
  readonly configuration: Omit<DebugConfiguration, "name" | "request"> & { type: string };
}

/**
 * The debuggers that can run a target, the usual one first. None of them is asked to redirect
 * standard input, which they do differently or not at all: `env` names the input file.
 */
export function debuggersFor(
  { language, program, tool }: DebugTarget,
  cwd: string,
  env: Readonly<Record<string, string>>,
): Debugger[] {
  const common = { cwd, env, console: "internalConsole" };
  switch (language) {
    case "javascript": {
      const configuration = {
        ...common,
        type: "node",
        program,
        runtimeExecutable: tool,
        env: { ...env, ELECTRON_RUN_AS_NODE: "1" },
        skipFiles: ["<node_internals>/**"],
      };
      return [{ extension: null, configuration }];
    }
    case "python": {
      const configuration = { ...common, type: "debugpy", program, python: tool };
      return [{ extension: { id: "ms-python.debugpy", name: "Python Debugger" }, configuration }];
    }
    case "java": {
      const paths = { classPaths: [program], sourcePaths: [cwd] };
      const configuration = {
        ...common,
        ...paths,
        type: "java",
        mainClass: "Solver",
        javaExec: tool,
      };
      const extension = { id: "vscjava.vscode-java-debug", name: "Debugger for Java" };
      return [{ extension, configuration }];
    }
    case "c":
    case "cpp": {
      const codeLldb = {
        extension: { id: "vadimcn.vscode-lldb", name: "CodeLLDB" },
        configuration: { type: "lldb", program, cwd, env, terminal: "console" },
      };
      const hasGdb = tool !== null && /gdb(\.exe)?$/i.test(tool);
      // CodeLLDB brings its own debugger; the C/C++ extension does so only on macOS.
      if (!hasGdb && process.platform !== "darwin") return [codeLldb];
      const environment = Object.entries(env).map(([name, value]) => ({ name, value }));
      const mode = hasGdb ? { MIMode: "gdb", miDebuggerPath: tool } : { MIMode: "lldb" };
      const cppTools = {
        extension: { id: "ms-vscode.cpptools", name: "C/C++" },
        configuration: { type: "cppdbg", program, cwd, environment, ...mode },
      };
      return hasGdb ? [cppTools, codeLldb] : [codeLldb, cppTools];
    }
  }
}
