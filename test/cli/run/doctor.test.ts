import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readArchive } from "../../../src/files/archive";
import { packageCompanion } from "../../../src/scripts/package-companion";
import { algolab } from "../../support/algolab";
import { scratch } from "../../support/scratch";
import { needsTools } from "../../support/tools";

const bare = { PATH: "", JAVA_HOME: "", ALGOLAB_WASM_CLANG: "none" };

describe("algolab doctor", () => {
  describe("with everything installed", () => {
    needsTools("gcc", "g++", "python3", "javac", "bwrap");
    it("finds that all of it works", async () => {
      const { status, json } = await algolab(["doctor", "--json"]);
      assert.equal(status, 0);
      assert.deepEqual(
        json.languages.map(({ language, works, memoryChecks, advice }) => [
          language,
          works,
          memoryChecks,
          advice,
        ]),
        [
          ["c", true, true, null],
          ["cpp", true, true, null],
          ["python", true, null, null],
          ["java", true, null, null],
          ["javascript", true, null, null],
        ],
      );
      assert.deepEqual(json.sandbox, { works: true, advice: null });
    });
  });

  it("says what to install where there is nothing", async () => {
    const { status, stdout } = await algolab(["doctor"], { env: bare });
    assert.equal(status, 0);
    assert.match(stdout, /^JavaScript +works/m);
    assert.match(stdout, /^C: No C compiler was found\. To install it, run `.*AlgoLab Clang/m);
  });

  it("finds C working with the companion extension's files alone", async () => {
    const vsix = await packageCompanion(scratch());
    const installed = scratch(
      Object.fromEntries(
        readArchive(readFileSync(vsix), vsix).map(({ path, bytes }) => [path, bytes]),
      ),
    );
    const { publisher, name } = JSON.parse(
      readFileSync(join(installed, "extension", "package.json"), "utf8"),
    );
    assert.equal(`${publisher}.${name}`, "algolab.algolab-clang");
    const ALGOLAB_WASM_CLANG = join(installed, "extension", "clang");
    const [c] = (await algolab(["doctor", "--json"], { env: { ...bare, ALGOLAB_WASM_CLANG } })).json
      .languages;
    assert.ok(
      c.works && c.memoryChecks && c.path.startsWith(ALGOLAB_WASM_CLANG),
      JSON.stringify(c),
    );
  });
});
