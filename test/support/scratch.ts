import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const root = realpathSync(mkdtempSync(join(tmpdir(), "algolab-test-")));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));
process.env.ALGOLAB_HOME = join(root, "home");
process.env.ALGOLAB_LANG = "en";

/** A new folder holding `files` (path to content), removed when the tests end. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(root, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
