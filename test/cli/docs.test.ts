import assert from "node:assert/strict";
import { exec } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, delimiter, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { experimentManifest } from "../../src/experiments/manifest";
import { parseStored } from "../../src/files/stored";
import { packManifest } from "../../src/packs/manifest";
import { algolab, algolabScript } from "../support/algolab";
import { zip } from "../support/class";
import { modelSolution } from "../support/lab";
import { needsPublicData, publicData } from "../support/public-data";
import { scratch } from "../support/scratch";
import { useSlurm } from "../support/slurm";
import { needsTools } from "../support/tools";

const pages = [
  "README.md",
  ...readdirSync("docs").flatMap((n) => (/\.md$/.test(n) ? `docs/${n}` : [])),
];
const blocks = (page, kind) =>
  [...readFileSync(page, "utf8").matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter((match) => match[1] === kind)
    .map((match) => match[2]);
const commandsOf = (page) =>
  blocks(page, "sh").flatMap((block) => block.replaceAll("\\\n", "").match(/^algolab .*/gm) ?? []);

/** What a page takes the reader to have. The instructor's guide has a test of its own. */
const settings = {
  "docs/packs.md": {
    prepare: (cwd) => cpSync("docs/examples", join(cwd, "docs/examples"), { recursive: true }),
  },
  "docs/protocol.md": {
    prepare: (cwd) => writeFileSync(join(cwd, "my-solver"), "#!/bin/sh\necho 0\n", { mode: 0o755 }),
  },
  "docs/grading.md": {
    suite: useSlurm,
    async prepare(cwd) {
      await algolab(["pack", "init", "my-course"], { cwd });
      writeFileSync(join(cwd, "submissions.zip"), zip({ "one/nf.c": modelSolution("packing/nf") }));
    },
  },
  "docs/papers.md": {
    suite: needsPublicData,
    // The whole of these takes minutes, so each does its first run only.
    adjust: (line) => (line.startsWith("algolab experiment") ? `${line} --shard 1/100000` : line),
  },
};

describe("the manual", () => {
  it("has no dead link", () => {
    const anchorsOf = (page) =>
      [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\p{L}\p{N} -]/gu, "")
          .replaceAll(" ", "-"),
      );
    const dead = pages.flatMap((page) =>
      [...readFileSync(page, "utf8").matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
        ([link, path, anchor]) => {
          const target = path ? join(dirname(page), path) : page;
          const alive = existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
          return alive ? [] : `${page}: ${link}`;
        },
      ),
    );
    assert.deepEqual(dead, []);
  });

  it("lists every exercise", async () => {
    const listed = readFileSync("docs/exercises.md", "utf8").match(
      /(?<=exercises\/)[^)]+(?=\/README)/g,
    );
    const { exercises } = (await algolab(["list", "--json"])).json;
    assert.deepEqual(listed.sort(), exercises.map(({ id }) => id).sort());
  });

  it("shows manifests that are valid", () => {
    assert.equal(parseStored(blocks("docs/packs.md", "json")[0], packManifest).id, "algorithms-2");
    assert.equal(
      parseStored(blocks("docs/experiments.md", "json")[0], experimentManifest).seeds,
      20,
    );
  });

  for (const page of pages.filter((p) => commandsOf(p).length > 0 && !/instructor/.test(p))) {
    describe(page, () => {
      const { suite, prepare, adjust = (line) => line } = settings[page] ?? {};
      needsTools("sh", "gcc", "python3");
      suite?.();
      const library = createServer((request, reply) =>
        reply.end(gzipSync(readFileSync(publicData("tsplib", basename(request.url, ".gz"))))),
      );
      before(() => once(library.listen(0, "127.0.0.1"), "listening"));
      after(() => library.close());

      it("shows commands that work", async () => {
        const script = `#!/bin/sh\nexec "${process.execPath}" "${algolabScript}" "$@"\n`;
        const [cwd, bin] = [scratch(), scratch({ algolab: script })];
        chmodSync(join(bin, "algolab"), 0o755);
        await prepare?.(cwd);
        const env = {
          ...process.env,
          PATH: bin + delimiter + process.env.PATH,
          ALGOLAB_HOME: scratch(),
          ALGOLAB_TSPLIB_URL: `http://127.0.0.1:${library.address().port}/`,
        };
        for (const line of commandsOf(page).map(adjust)) {
          const [error, said] = await new Promise((done) =>
            exec(line, { cwd, env }, (error, out, err) => done([error, out + err])),
          );
          const mayFail = /^algolab (run|explain|check) /.test(line);
          assert.ok(!error || (mayFail && error.code === 1), `${line}\n${said}`);
        }
      });
    });
  }
});
