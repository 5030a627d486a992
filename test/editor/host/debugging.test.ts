import assert from "node:assert/strict";
import { join } from "node:path";
import * as vscode from "vscode";
import { algolab, read, start, until } from "./lab";

describe("Debugging a case", () => {
  after(async () => {
    vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
    await vscode.debug.stopDebugging();
  });

  it("stops in the student's function, with that case as the input", async () => {
    const folder = await start("tsp/nearest-neighbor", "javascript");
    await algolab("debugCase", { folder, case: "cities-10" });
    const { session, threadId, frameId } = await until(
      () =>
        vscode.debug.activeStackItem instanceof vscode.DebugStackFrame &&
        vscode.debug.activeStackItem,
    );
    const [top] = (await session.customRequest("stackTrace", { threadId })).stackFrames;
    assert.ok(top.source.path.endsWith(join(folder, "solver.js")), top.source.path);
    assert.match(read(folder, "solver.js").split("\n")[top.line - 1], /for \(let k/);
    const { result } = await session.customRequest("evaluate", { expression: "n", frameId });
    assert.equal(result, "10");
  });
});
