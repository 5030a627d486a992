import assert from "node:assert/strict";
import { join } from "node:path";
import { exerciseFolder } from "../../support/lab";
import { scratch } from "../../support/scratch";
import { cMain, build, programOf, run, withEnvironment } from "../../support/solver";
import { needsTools } from "../../support/tools";

/** Each bug is on its own line, the same in every language, and the seed picks it. */
const bugs = ["none", "index", "division", "recursion", "loop", "flood", "hog", "status"];
const lineOf = (bug) => 3 + bugs.indexOf(bug);

const cBody = `int bug = atoi(getenv("ALGOLAB_SEED")), a[51] = {0}; printf("途中\\n");
if (bug == 0) printf("1\\n");
if (bug == 1) printf("%d", a[50 + bug]);
if (bug == 2) printf("%d", 7 / (bug - 2));
if (bug == 3) return down(1);
if (bug == 4) for (volatile int i = 0;; i = 1 - i) {}
if (bug == 5) for (;;) puts("debugging");
if (bug == 6) for (;;) { volatile char *p = (char *)malloc(1 << 24); for (int i = 0; i < 1 << 24; i += 4096) p[i] = 1; }
if (bug == 7) return 3;`;
const c = cMain(
  cBody,
  "int down(int n) { volatile int depth = n; return n < 0 ? 0 : down(depth + 1) + depth; }",
);

const python = `import os, sys
bug = int(os.environ["ALGOLAB_SEED"]); a = [0] * 51; print("途中"); down = lambda n: down(n + 1) + 1
if bug == 0: print(1)
if bug == 1: print(a[50 + bug])
if bug == 2: print(7 // (bug - 2))
if bug == 3: down(1)
while bug == 4: a[0] = abs(a[0])
while bug == 5: print("debugging")
while bug == 6: a.append(b"x" * (1 << 24))
if bug == 7: sys.exit(3)
`;

const javascript = `const down = (n) => down(n + 1) + 1;
const bug = Number(process.env.ALGOLAB_SEED), a = Array(51).fill([0]); console.log("途中");
if (bug === 0) console.log(1);
if (bug === 1) console.log(a[50 + bug][0]);
if (bug === 2) console.log(7n / BigInt(bug - 2));
if (bug === 3) down(1);
while (bug === 4);
while (bug === 5) console.log("debugging");
while (bug === 6) a.push(Buffer.alloc(1 << 24, 1));
if (bug === 7) process.exit(3);
`;

const java = `class Solver { static int down(int n) { return down(n + 1) + 1; } public static void main(String[] words) {
int bug = Integer.parseInt(System.getenv("ALGOLAB_SEED")); int[] a = new int[51]; System.out.println("途中");
if (bug == 0) System.out.println(1);
if (bug == 1) System.out.println(a[50 + bug]);
if (bug == 2) System.out.println(7 / (bug - 2));
if (bug == 3) down(1);
while (bug == 4) {}
while (bug == 5) System.out.println("debugging");
for (var all = new java.util.ArrayList<byte[]>(); bug == 6;) all.add(new byte[1 << 24]);
if (bug == 7) System.exit(3);
}}`;

const rust = `#[allow(unconditional_recursion)] fn down(n: u64) -> u64 { down(n + 1) + 1 } fn main() {
let bug: usize = std::env::var("ALGOLAB_SEED").unwrap().parse().unwrap(); let a = [0; 51]; println!("途中");
if bug == 0 { println!("1"); }
if bug == 1 { println!("{}", a[50 + bug]); }
if bug == 2 { println!("{}", 7 / (bug - 2)); }
if bug == 3 { down(1); }
while bug == 4 {}
while bug == 5 { println!("debugging"); }
let mut all = Vec::new(); while bug == 6 { all.push(vec![1u8; 1 << 24]); }
if bug == 7 { std::process::exit(3); }
}`;

const rustRecipe = {
  build: "rustc solver.rs",
  run: process.platform === "win32" ? "solver" : "./solver",
};
const toolchains = [
  { name: "C", language: "c", tool: "gcc", source: c, broken: cMain("int x = ;") },
  {
    name: "C by clang",
    language: "c",
    tool: "clang",
    env: { ALGOLAB_CC: "clang" },
    source: c,
    broken: cMain("int x = ;"),
    brief: true,
  },
  {
    name: "C with no compiler on PATH",
    language: "c",
    env: { PATH: "" },
    source: c,
    broken: cMain("int x = ;"),
  },
  { name: "C++", language: "cpp", tool: "g++", source: c, broken: cMain("int x = ;"), brief: true },
  {
    name: "Python under a legacy code page",
    language: "python",
    tool: "python3",
    env: { LC_ALL: "C", PYTHONIOENCODING: "cp1252" },
    source: python,
    broken: "x = 1\nx = = 2\n",
    saysLength: false,
  },
  {
    name: "JavaScript",
    language: "javascript",
    source: javascript,
    broken: "let x;\nx = ;\n",
    saysLength: false,
  },
  {
    name: "Java",
    language: "java",
    tool: "javac",
    source: java,
    broken: "class Solver {\nint x = ;\n}",
  },
  {
    name: "Rust",
    language: "custom",
    tool: "rustc",
    recipe: rustRecipe,
    source: { "solver.rs": rust },
    broken: { "solver.rs": "fn main() {\nlet x = ;\n}" },
    brief: true,
  },
];

for (const {
  name,
  language,
  tool,
  env = {},
  recipe,
  source,
  broken,
  saysLength = true,
  brief,
} of toolchains) {
  describe(`the same bugs in ${name}`, () => {
    if (tool) needsTools(tool);
    withEnvironment(env);
    let program;
    before(async () => (program = await programOf(language, source, { recipe })));
    const runBug = (bug, seconds = 60, subject = program) =>
      run(subject, { seed: bugs.indexOf(bug), seconds });

    it("none: prints Japanese and an answer", async () => {
      const { verdict, text } = await runBug("none");
      assert.deepEqual([verdict, text.replaceAll("\r", "")], ["ok", "途中\n1\n"]);
    });

    for (const bug of ["index", "division"]) {
      it(`${bug}: crashes at its line`, async () => {
        const { verdict, message, sourceMessages } = await runBug(
          bug,
          60,
          (await program.checked()) ?? program,
        );
        assert.equal(verdict, "crashed");
        assert.deepEqual(
          sourceMessages.map(({ line, severity }) => [line, severity]),
          [[lineOf(bug), "error"]],
        );
        assert.match(message, new RegExp(`^solver\\.\\w+:${lineOf(bug)}: `, "i"));
        if (bug === "index" && saysLength) assert.match(message, /: index 51 of an array of 51$/);
        assert.match((await runBug(bug)).log, /途中/);
      });
    }

    const expectations = [
      ["recursion", 60, "crashed", /stack overflowed/],
      ["status", 60, "crashed", /exit status 3/],
      ["loop", 1, "timed-out", /within 1 s/],
      ["flood", 2, "output-limit", /printing inside a loop/],
      ["hog", 60, "out-of-memory", /1,024 MB/],
    ];
    for (const [bug, seconds, verdict, message] of expectations.slice(0, brief ? 2 : undefined)) {
      it(`${bug}: ${verdict}`, async () => {
        const result = await runBug(bug, seconds);
        assert.equal(result.verdict, verdict, result.message);
        assert.match(result.message, message, result.log.slice(-2000));
        assert.match(result.log, /途中/);
      });
    }

    it("a syntax error fails the build at its line", async () => {
      const { report, program } = await build(language, broken, { recipe });
      assert.equal(program, null);
      const { file, line } =
        report.sourceMessages.find(({ severity }) => severity === "error") ??
        assert.fail(report.log);
      assert.match(`${file}:${line}`, /^solver\.\w+:2$/i);
    });
  });
}

describe("a correct C program with no compiler on PATH", () => {
  withEnvironment({ PATH: "" });
  it("may print much, allocate, recurse deeply and keep large arrays", async () => {
    const source = `#include <stdio.h>
#include <stdlib.h>
#include <time.h>
volatile double table[3000][3000];
int up(int n) { volatile int one = 1; return n ? up(n - 1) + one : 0; }
int main(void) {
  volatile char large[100000000]; large[0] = clock() >= table[1][1];
  for (int i = 0; i < 100000; i++) { printf("%d\\n", i); if (i % 1000 == 0) *(volatile char *)malloc(2000000) = 1; }
  fprintf(fopen(getenv("ALGOLAB_OUT"), "w"), "%d", up(500000) + large[0]);
}`;
    const { verdict, text } = await run(await programOf("c", source));
    assert.deepEqual([verdict, text], ["ok", "500001"]);
  });
});

describe("a C program with a void main", () => {
  needsTools("gcc");

  it("does not fail by the status that it happens to end with, but does by a crash", async () => {
    const program = await programOf(
      "c",
      `#include <stdio.h>
       void main(void) { volatile int *volatile none = 0; if (getchar() == 'x') *none = 1; printf("1 2 3\\n"); }`,
    );
    assert.equal((await run(program)).verdict, "ok");
    assert.equal((await run(program, { input: "x" })).verdict, "crashed");
  });
});

describe("what other languages allow or report", () => {
  needsTools("gcc", "python3", "javac");

  it("C is out of memory where it uses an allocation that failed", async () => {
    const source = cMain("volatile char *all = malloc((size_t)1 << 60); all[0] = 1;");
    assert.equal((await run(await programOf("c", source))).verdict, "out-of-memory");
  });

  it("Python recurses once for each of many elements", async () => {
    const source = `from lab import *
down = lambda k: 0 if k == 0 else down(k - 1) + 1
run(lambda: print(down(5000)))`;
    const folder = exerciseFolder("packing/nf", source, "python");
    const { verdict, log } = await run(await programOf("python", {}, { folder }), {
      input: "1 1 1 1",
    });
    assert.deepEqual([verdict, log], ["ok", "5000\n"]);
  });

  it("Java runs in a folder with a colon in its name", async () => {
    const source = "class Solver { public static void main(String[] a) { System.out.print(7); } }";
    const folder = join(scratch({ "a:b/Solver.java": source }), "a:b");
    assert.equal((await run(await programOf("java", {}, { folder }))).text, "7");
  });
});
