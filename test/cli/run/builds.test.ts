import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { debugBuild, MissingToolchain } from "../../../src/run/build";
import { scratch } from "../../support/scratch";
import { build, cMain, programOf, run, withEnvironment } from "../../support/solver";
import { findTool, needs, needsTools } from "../../support/tools";

const posix = () => needs("a POSIX shell", () => process.platform !== "win32");
const printing = (word, before = "") => cMain(`printf("%d", ${word});`, before);
const rebuild = (language, { folder }, options = {}) => build(language, {}, { folder, ...options });

function toolsFolder(scripts) {
  const folder = scratch(scripts);
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755);
  return folder;
}

describe("building C", () => {
  posix();
  needsTools("gcc");
  const tools = toolsFolder({
    cc: `#!/bin/sh\necho "$@" >> "$0.log"\nexec gcc "$@"\n`,
    "cc.log": "",
  });
  const compilations = () =>
    readFileSync(join(tools, "cc.log"), "utf8").match(/^solver\.c /gm)?.length ?? 0;
  withEnvironment({ ALGOLAB_CC: join(tools, "cc") });

  it("happens only when a source has changed, and keeps its warnings", async () => {
    const first = await build("c", {
      "solver.c": cMain('int unused;\nprintf("%d", N);', '#include "n.h"'),
      "n.h": "#define N 1",
    });
    const before = compilations();
    writeFileSync(join(first.folder, "notes.txt"), "not a source");
    const second = await rebuild("c", first);
    assert.equal(compilations(), before);
    assert.deepEqual([second.report, second.program.digest], [first.report, first.program.digest]);
    assert.equal(second.report.sourceMessages[0].line, 2);

    writeFileSync(join(first.folder, "n.h"), "#define N 2");
    assert.equal((await run((await rebuild("c", first)).program)).text, "2");
    assert.equal((await run(first.program)).text, "1");
  });

  it("follows a header outside the folder", async () => {
    const lab = scratch({
      "shared.h": "#define N 1",
      "a/solver.c": printing("N", '#include "../shared.h"'),
    });
    const folder = join(lab, "a");
    assert.equal((await run(await programOf("c", {}, { folder }))).text, "1");
    writeFileSync(join(lab, "shared.h"), "#define N 2");
    assert.equal((await run(await programOf("c", {}, { folder }))).text, "2");
  });

  it("happens again when the program has been taken away or its record damaged", async () => {
    const first = await build("c", printing(1));
    for (const damage of [
      (path) => rmSync(join(path, "solver"), { force: true }),
      (path) => writeFileSync(join(path, ".built.json"), "{"),
    ]) {
      for (const name of readdirSync(first.buildFolder)) damage(join(first.buildFolder, name));
      assert.equal((await run((await rebuild("c", first)).program)).text, "1");
    }
  });

  it("can happen twice at once", async () => {
    const folder = scratch({ "solver.c": printing(1) });
    const programs = await Promise.all([1, 2].map(() => programOf("c", {}, { folder })));
    for (const program of programs) assert.equal((await run(program)).text, "1");
  });

  it("puts a linker's complaint on the line that uses the name", async () => {
    const { report } = await build(
      "c",
      "double distnce(int);\nint main(void) { return distnce(1); }",
    );
    assert.match(report.sourceMessages[0].message, /^distnce is used but never defined/);
  });

  it("names a full-width space", async () => {
    const [{ line, message }] = (await build("c", "int main(void) {\nreturn\u30000; }")).report
      .sourceMessages;
    assert.equal(line, 2);
    assert.match(message, /full-width/);
  });

  it("leaves out the memory checks on request", async () => {
    assert.equal(await (await programOf("c", printing(1), { sanitize: false })).checked(), null);
  });

  it("is cancelled, and leaves nothing", async () => {
    const folder = scratch({ "solver.c": printing(3) });
    const stop = new AbortController();
    const building = build("c", {}, { folder, signal: stop.signal });
    stop.abort(new Error("enough"));
    await assert.rejects(building, /enough/);
    assert.deepEqual(readdirSync(join(folder, ".algolab", "build")), []);
  });

  it("fails without a solver", async () =>
    assert.equal((await build("c", {})).report.log, "There is no solver.c in this folder."));
});

describe("a build for a debugger", () => {
  posix();
  needsTools("gcc", "gdb");
  it("names the student's own file and lines", async () => {
    const folder = scratch({ "solver.c": "int unused;\nint main(void) { return 0; }\n" });
    const { target } = await debugBuild({
      folder,
      recipe: { language: "c" },
      buildFolder: scratch(),
    });
    const place = execFileSync("gdb", ["-batch", "-ex", "info line main", target.program], {
      encoding: "utf8",
    });
    assert.ok(place.includes(`Line 2 of "${join(folder, "solver.c")}"`), place);
    assert.equal(target.tool, findTool("gdb"));
  });
});

describe("old builds", () => {
  it("are removed once no run can be using them", async () => {
    const { folder, buildFolder } = await build("javascript", "");
    const old = Array.from({ length: 20 }, (_, index) =>
      join(buildFolder, `${"0".repeat(24)}-${100000 + index}`),
    );
    for (const path of [...old, join(buildFolder, "other")]) {
      mkdirSync(path);
      utimesSync(path, 1, 1);
    }
    appendFileSync(join(folder, "solver.js"), ";");
    await rebuild("javascript", { folder });
    assert.equal(readdirSync(buildFolder).length, 8);
    assert.ok(readdirSync(buildFolder).includes("other"));
  });
});

describe("a build command of the user's own", () => {
  posix();
  it("runs only when a file of the folder has changed", async () => {
    const count = join(scratch(), "count");
    const recipe = {
      build: `echo >> ${count}; printf '\\0' | cat source - > built`,
      run: "tr -d '\\0' < built",
    };
    const first = await build("custom", { source: "1" }, { recipe });
    await rebuild("custom", first, { recipe });
    assert.equal(readFileSync(count, "utf8"), "\n");
    writeFileSync(join(first.folder, "source"), "22");
    assert.equal((await run((await rebuild("custom", first, { recipe })).program)).text, "22");
    rmSync(join(first.folder, "built"));
    assert.equal((await run((await rebuild("custom", first, { recipe })).program)).text, "22");
  });

  it("runs again after a source was saved during it", async () => {
    const recipe = { build: "cp source built; printf 22 > source", run: "cat built" };
    const first = await build("custom", { source: "1" }, { recipe });
    assert.equal((await run((await rebuild("custom", first, { recipe })).program)).text, "22");
  });
});

// "表" ends in the byte of a backslash.
const shiftJis = (text) =>
  Buffer.from(text.replaceAll("表", "\x95\x5c").replaceAll("の", "\x82\xcc"), "latin1");

for (const [language, tool, name, text] of [
  ["c", "gcc", "solver.c", cMain('// の表\nprintf("の表");')],
  ["python", "python3", "solver.py", '# の表\nprint("の表", end="")'],
  ["python", "python3", "solver.py", '# coding: cp932\nprint("の表", end="")'],
  ["javascript", "node", "solver.js", 'process.stdout.write("の表");'],
  [
    "java",
    "javac",
    "Solver.java",
    'class Solver { public static void main(String[] w) { System.out.print("の表"); } }',
  ],
]) {
  describe(`${name} in Shift_JIS, in an awkward folder and the C locale`, () => {
    withEnvironment({ LC_ALL: "C" });
    needsTools(tool);
    it("runs", async () => {
      const awkward = "山田 太郎's $HOME & (課題) 100%";
      const lab = scratch({
        [`${awkward}/${name}`]: shiftJis(text),
        "package.json": '{"type":"module"}',
      });
      const result = await run(await programOf(language, {}, { folder: join(lab, awkward) }));
      assert.equal(result.text, "の表", result.log);
    });
  });
}

describe("finding tools", () => {
  posix();
  describe("past a stub named python3", () => {
    needsTools("python3");
    withEnvironment({
      PATH: () => {
        const real = execFileSync("python3", ["-c", "import sys; print(sys.executable, end='')"], {
          encoding: "utf8",
        });
        const folder = toolsFolder({
          python3: "#!/bin/sh\necho 'Python was not found; install it from the Store'; exit 49\n",
        });
        symlinkSync(real, join(folder, "python"));
        return folder;
      },
    });
    it("finds the real one", async () =>
      assert.equal((await run(await programOf("python", "print(1, end='')"))).text, "1"));
  });

  describe("where gcc is clang", () => {
    needsTools("clang");
    withEnvironment({
      PATH: () =>
        `${toolsFolder({ gcc: `#!/bin/sh\nexec ${findTool("clang")} "$@"\n` })}:${process.env.PATH}`,
    });
    it("uses clang's warnings", async () => {
      const { report } = await build("c", cMain("int x; while (getchar() > 0) x = 1; return x;"));
      assert.match(report.log, /-Wconditional-uninitialized/);
    });
  });

  describe("where the sanitizer's library is missing", () => {
    needsTools("gcc");
    const script =
      '#!/bin/sh\ncase "$*" in *=address*) echo "cannot find -lasan"; exit 1;; esac\nexec gcc "$@"\n';
    withEnvironment({ ALGOLAB_CC: () => join(toolsFolder({ cc: script }), "cc") });
    it("still checks the indices of arrays", async () => {
      const checked = await (
        await programOf("c", cMain("int a[51] = {0};\nreturn a[getchar()];"))
      ).checked();
      assert.equal(
        (await run(checked, { input: "3" })).message,
        "solver.c:3: index 51 of an array of 51",
      );
      assert.equal((await run(checked)).message, "solver.c:3: index -1 of an array of 51");
      assert.equal((await run(checked, { input: "2" })).verdict, "ok");
    });
  });

  describe("where there is none", () => {
    withEnvironment({ PATH: "", JAVA_HOME: undefined, ALGOLAB_WASM_CLANG: "none" });
    for (const language of ["c", "cpp", "python", "java"]) {
      it(`says how to install ${language}`, () =>
        assert.rejects(
          build(language, ""),
          (error) =>
            error instanceof MissingToolchain &&
            error.language === language &&
            /install/i.test(error.message),
        ));
    }
  });

  describe("where a setting names the wrong thing", () => {
    withEnvironment({ ALGOLAB_CC: "/no/such/gcc" });
    it("names the setting", () =>
      assert.rejects(build("c", ""), /ALGOLAB_CC is set to \/no\/such\/gcc/));
  });
});
