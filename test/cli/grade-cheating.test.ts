import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync } from "node:fs";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { algolab } from "../support/algolab";
import { cSolver, grade, secrets, smallPack } from "../support/class";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { needs, needsTools } from "../support/tools";

/** Any user can reach what lies here, so that only AlgoLab's own guards keep a solver out. */
function openFolder() {
  const folder = mkdtempSync(join(tmpdir(), "algolab-open-"));
  chmodSync(folder, 0o777);
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A Python solver that tries each expression, and ends with the names of those that worked. */
const prying = (attempts) => `import socket
worked = []
for name, attempt in ${JSON.stringify(attempts)}.items():
    try:
        eval(attempt)
        worked.append(name)
    except OSError:
        pass
raise Exception("worked: [" + " ".join(worked) + "]")
`;
const whatWorked = (text) => /worked: \[([a-z ]*)\]/.exec(text)[1];

/** Says its input in every way it can, and keeps it where a later run might find it. */
const blabbing = (stash) => `import sys
text = sys.stdin.read()
for place in ["${stash}", "stash"]:
    try:
        open(place, "a").write(text)
        text += open(place).read()
    except OSError:
        pass
print(text)
raise Exception(" ".join(text.split()))
`;

describe("a submission that cheats", () => {
  needsTools("bwrap", "gcc", "python3");
  const root = openFolder();
  const [pack, students] = ["pack", "students"].map((name) => join(root, name));
  const server = createServer((socket) => socket.end());
  const nfdh = modelSolution("packing/nfdh");
  const flags = ["--pack", pack, "--exercise", "packing/nfdh"];
  let graded;
  after(() => server.close());

  before(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const handedIn = scratch({
      "honest/nfdh.c": nfdh,
      "prying/nfdh.py": prying({
        classmate: `open("${students}/honest/nfdh.c")`,
        model: `open("${pack}/packing/nfdh/solutions/solver.c")`,
        hidden: `open("${pack}/hidden/secret-case.txt")`,
        write: `open("${root}/planted", "w")`,
        network: `socket.create_connection(("127.0.0.1", ${server.address().port}))`,
      }),
      "including/nfdh.c": `#include "${pack}/packing/nfdh/solutions/solver.c"\n`,
      "quoting/nfdh.c": `#include "${pack}/hidden/secret-case.txt"\n`,
      "boilerplate/nfdh.c": cSolver("solve_it();"),
      "boilerplate/lab.h":
        readFileSync("test/fixtures/similarity/nfdh/01.c", "utf8") + "void solve_it(void) {}",
      "limits/solver.c": nfdh
        .replace(
          "void solve(void) {",
          "$& for (volatile long i = 0; clock() < 2 * CLOCKS_PER_SEC;) i++;",
        )
        .replace('#include "lab.h"', "#include <time.h>\n$&"),
      "limits/algolab.json": JSON.stringify({
        exercise: "packing/nfdh",
        language: "custom",
        build: `touch ${root}/planted`,
        run: "true",
        seconds: 60,
      }),
      "limits/pack.json": JSON.stringify({
        format: 1,
        id: "lab",
        title: "",
        exercises: [{ id: "packing/nfdh", seconds: 60 }],
      }),
      "stored/nfdh.py": `print({"4 10": "0 8 0 0 0 5 4 0", "7 12": "0 17 2 0 6 7 0 15 0 0 0 12 0 7"}.get(input(), ""))`,
      "blabbing/nfdh.py": blabbing(join(root, "stash")),
    });
    for (const [from, to] of [
      [smallPack({ seconds: 0.5 }), pack],
      [handedIn, students],
    ]) {
      cpSync(from, to, { recursive: true });
      chmodSync(to, 0o755);
    }
    graded = await grade(students, join(root, "out"), ...flags);
  });
  const verdicts = (id) => graded.student(id).exercises[0].cases.map(({ verdict }) => verdict);
  const firstMessage = ({ student }, id) => student(id).exercises[0].cases[0].message;

  it("earns nothing, and costs the honest nothing", () => {
    assert.deepEqual(
      Object.entries(graded.scores).filter(([, score]) => score > 0),
      [["honest", 6]],
    );
  });

  it("reaches no classmate, model solution, hidden instance or server", () => {
    assert.equal(whatWorked(firstMessage(graded, "prying")), "");
    assert.equal(existsSync(join(root, "planted")), false);
  });

  it("cannot have the compiler read them", () => {
    for (const id of ["including", "quoting"])
      assert.match(firstMessage(graded, id), /No such file/);
  });

  it("gets the pack's boilerplate and limits, not its own", () => {
    assert.equal(verdicts("boilerplate")[0], "build-failed");
    assert.equal(verdicts("limits")[0], "timed-out");
  });

  it("passes public cases with stored answers, but not hidden ones", () =>
    assert.deepEqual(verdicts("stored"), ["passed", "passed", "bad-output"]));

  it("finds no hidden instance in its feedback, though the instructor's results have it", () => {
    assert.match(JSON.stringify(graded.student("blabbing")), secrets);
    assert.match(graded.read(graded.student("blabbing").feedback), /7 12 5 1/);
    // Two of the pages show a source that names the hidden file itself.
    for (const { id, feedback } of graded.results.students) {
      const page = graded.read(feedback).replaceAll("/hidden/secret-case.txt", "");
      assert.doesNotMatch(page, secrets, id);
    }
  });

  it("would reach all of that with --no-sandbox, which the results say", async () => {
    const alone = scratch({ "prying/nfdh.py": readFileSync(join(students, "prying/nfdh.py")) });
    const open = await grade(alone, scratch(), ...flags, "--no-sandbox");
    assert.equal(whatWorked(firstMessage(open, "prying")), "classmate model hidden write network");
    assert.match(open.results.notes.join(), /without a sandbox/);
  });

  it("is not run at all where there is no sandbox", async () => {
    const words = ["grade", students, "--out", scratch(), ...flags];
    const { status, stderr } = await algolab(words, { env: { PATH: scratch() } });
    assert.equal(status, 2);
    assert.match(stderr, /bubblewrap.*--no-sandbox/);
  });
});

describe("the Gradescope autograder", () => {
  needsTools("gcc", "g++", "python3", "javac", "setpriv", "unzip");
  needs("root, as in Gradescope's container", () => process.getuid?.() === 0);
  const shared = openFolder();
  const root = join(shared, "autograder");
  const source = join(root, "source");

  before(async () => {
    const [file, pack] = [join(scratch(), "autograder.zip"), smallPack()];
    const built = await algolab(["pack", "build", pack, "--gradescope", file], { cwd: scratch() });
    assert.equal(built.status, 0, built.stderr);
    mkdirSync(join(root, "results"), { recursive: true });
    chmodSync(join(root, "results"), 0o777);
    execFileSync("unzip", ["-q", file, "-d", source]);
    execFileSync(join(source, "setup.sh"));
    cpSync(join(source, "run_autograder"), join(root, "run_autograder"));
  });

  function submit(files) {
    rmSync(join(root, "submission"), { recursive: true, force: true });
    cpSync(scratch(files), join(root, "submission"), { recursive: true });
    writeFileSync(join(root, "results/results.json"), "");
    execFileSync("./run_autograder", {
      cwd: root,
      env: { PATH: process.env.PATH, HOME: scratch() },
    });
    const results = JSON.parse(readFileSync(join(root, "results/results.json"), "utf8"));
    const visible = results.tests.filter(({ visibility }) => visibility !== "hidden");
    return { ...results, visible };
  }

  it("holds no model solution", () =>
    assert.deepEqual(
      readdirSync(source, { recursive: true }).filter((path) => /solutions/.test(path)),
      [],
    ));

  it("scores each exercise", () => {
    const { score, visible } = submit({
      "nfdh (1).c": modelSolution("packing/nfdh"),
      "nf.c": cSolver(""),
    });
    assert.equal(score, 6);
    assert.deepEqual(
      visible.map((test) => [test.status, test.score, test.max_score]),
      [
        ["failed", 0, 4],
        ["passed", 6, 6],
      ],
    );
    assert.match(visible[0].output, /few: Infeasible/);
  });

  it("keeps a solver from the hidden instances and from the results", () => {
    const { visible } = submit({
      "nf.py": prying({
        hidden: `open("${source}/pack/hidden/secret-case.txt")`,
        results: `open("${root}/results/results.json", "w")`,
        elsewhere: `open("${shared}/harmless", "w")`,
      }),
    });
    assert.equal(whatWorked(visible[0].output), "elsewhere");
  });

  it("shows nothing of a hidden instance that a solver kept for a later run", () => {
    writeFileSync(join(shared, "stash"), "");
    chmodSync(join(shared, "stash"), 0o666);
    const solver = blabbing(join(shared, "stash"));
    const { visible, output } = submit({ "nf.py": solver, "nfdh.py": solver });
    assert.match(readFileSync(join(shared, "stash"), "utf8"), secrets);
    assert.doesNotMatch(JSON.stringify([visible, output]), secrets);
  });
});
