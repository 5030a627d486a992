import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { version } from "../../package.json";
import { readArchive } from "../../src/files/archive";
import { useWorkbench } from "../editor/harness/workbench";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { needs, needsTools } from "../support/tools";

const checkout = resolve(__dirname, "../..");
const start = (cwd, program, ...words) =>
  promisify(execFile)(program, words, { cwd, maxBuffer: 2 ** 26 });

function assertClean(file, prefix) {
  const entries = readArchive(readFileSync(file), file);
  const paths = entries.map(({ path }) => path);
  assert.deepEqual(
    paths.filter((path) => /solutions\/|\btest\b|\.map$|node_modules/.test(path)),
    [],
  );
  const notices = entries.find(({ path }) => path === `${prefix}/dist/THIRD-PARTY-NOTICES.txt`);
  for (const name of [
    "commander",
    "preact",
    "zod",
    "@vscode/codicons",
    "@vscode/tree-sitter-wasm",
  ]) {
    assert.match(Buffer.from(notices.bytes).toString(), new RegExp(`^${name} \\d`, "m"));
  }
  return paths;
}

/** Installs the package into an empty project, and has it judge a starter and then a solution. */
async function assertMainJob(source) {
  const cwd = scratch({ "package.json": "{}" });
  await start(cwd, "npm", "install", "--prefer-offline", source);
  const algolab = (...words) => start(cwd, join(cwd, "node_modules/.bin/algolab"), ...words);
  await algolab("new", "packing/nf", "nf", "--lang", "c");
  await assert.rejects(algolab("run", "nf"), { code: 1, stdout: /overlap by/ });
  writeFileSync(join(cwd, "nf/solver.c"), modelSolution("packing/nf"));
  const { stdout } = await algolab("run", "nf", "--json", "--html", "nf.html");
  assert.equal(JSON.parse(stdout).passed, true);
  assert.ok(existsSync(join(cwd, "nf.html")));
}

describe("the packages", function () {
  this.timeout(600_000);
  needsTools("npm", "gcc");

  it("the tarball holds nothing secret, and runs the main job", async () => {
    const out = scratch();
    await start(checkout, "npm", "pack", "--ignore-scripts", "--pack-destination", out);
    const tarball = join(out, `algolab-${version}.tgz`);
    assertClean(tarball, "package");
    await assertMainJob(tarball);
  });

  describe("from the last commit", () => {
    needsTools("git");
    needs("a git checkout", () => existsSync(join(checkout, ".git")));

    it("an install from git runs the main job", () =>
      assertMainJob(`git+${pathToFileURL(checkout)}`));

    it("npm start runs a right and a faulty solver in a fresh clone", async () => {
      const [clone, bin] = [scratch(), scratch()];
      await start(clone, "git", "clone", "--quiet", checkout, ".");
      // Stands first on PATH, so that no real editor opens.
      symlinkSync("/bin/echo", join(bin, "code"));
      const { stdout } = await start(
        clone,
        "env",
        `PATH=${bin}:${process.env.PATH}`,
        "npm",
        "start",
      );
      assert.match(stdout, /\b(\d+) of \1 passed[^]*Not the algorithm/);
      assert.ok(existsSync([...stdout.matchAll(/^Viewer: (.*)/gm)].at(-1)[1]));
      assert.equal((await start(clone, "git", "status", "--short")).stdout, "");
    });
  });

  describe("the VSIX", () => {
    const vsix = join(checkout, "out", `algolab-${version}.vsix`);
    const workbench = useWorkbench(async () => {
      await start(checkout, "npm", "run", "package", "--ignore-scripts", "--", "out");
      process.env.ALGOLAB_VSIX = vsix;
      const folder = scratch();
      return { folder, settings: { "algolab.language": "c", "algolab.labFolder": folder } };
    });
    after(() => delete process.env.ALGOLAB_VSIX);

    it("is under 5 MB, has its icon and page, and holds nothing secret", () => {
      assert.ok(statSync(vsix).size < 5e6);
      const paths = assertClean(vsix, "extension").map((path) => path.toLowerCase());
      for (const path of ["readme.md", "license.txt", "src/extension/media/icon.png"]) {
        assert.ok(paths.includes(`extension/${path}`), path);
      }
    });

    it("runs the main job in a clean VS Code", async () => {
      await workbench.start("Next fit (NF)");
      const viewer = await workbench.run("packing/nf");
      await viewer.getByTestId("spot").getByText("overlap by").first().waitFor();
    });
  });
});
