import assert from "node:assert/strict";
import { build, cMain, programOf, run, withEnvironment } from "../../support/solver";
import { needsTools } from "../../support/tools";

/** Line k + 3 holds mistake k, which the seed picks. `one` is 1, unknown to the compiler. */
const mistakes = [
  ["heap[50 + one] = 1;", /index 51 of an array of 51$/],
  ["sink = heap[-one];", /index -1 of an array of 51$/],
  ["sink = global[50 + one];", /index 51 of an array of 51$/],
  ["int *p = global; sink = p[50 + one];", /index 51 of an array of 51$/],
  ["double local[7] = {0}, *p = local; sink = p[6 + one];", /index 7 of an array of 7$/],
  ["int grid[3][4] = {{0}}; sink = grid[1][3 + one];", /index 4 of an array of 4$/],
  ["sink = at(heap, 50 + one);", /index 51 of an array of 51$/],
  ["memset(heap, 0, (51 + one) * sizeof(int));", /just outside an array/],
  ["free(heap); sink = heap[one];", /after it was freed/],
  ["free(heap); free(heap);", /freed twice/],
  ["int *p = one ? NULL : heap; sink = *p;", /NULL pointer/],
  ["assert(one == 2);", /assertion one == 2 is false/],
];
const harmless = [
  ["sink = malloc(100) != NULL;", []],
  [
    'heap = realloc(heap, 400); sink = heap[99]; free(heap); free(strdup("x")); free(malloc(1 << 27));',
    [],
  ],
  ["int *end = &global[50 + one]; sink = end - global;", []],
  ["qsort(one ? NULL : heap, 0, 4, compare);", []],
  ["sink = 7.0 / (one - 1) > 3;", []],
  ["sink = 2147483647 + one;", ["warning"]],
  ["int empty[one - 1]; sink = sizeof empty;", ["warning"]],
];
const lines = [...mistakes, ...harmless].map(([code], seed) => `if (seed == ${seed}) { ${code} }`);
const files = {
  "lab.h": "static int at(int *list, int index) { return list[index]; }",
  "solver.c": cMain(
    ['int seed = atoi(getenv("ALGOLAB_SEED")), *heap = calloc(51, sizeof(int));', ...lines].join(
      "\n",
    ),
    '#include "lab.h"\nint global[51]; volatile int one = 1, sink; int compare(const void *a, const void *b) { return a < b; }',
  ),
};

/** Without a sanitizer library, these go unnoticed. */
const needsLibrary = /\*p = (global|local)|memset/;

for (const compiler of ["gcc", "clang", "WebAssembly"]) {
  const native = compiler !== "WebAssembly";
  describe(`memory checks with ${compiler}`, () => {
    if (native) needsTools(compiler);
    withEnvironment(native ? { ALGOLAB_CC: compiler } : { PATH: "" });
    let checked;
    before(async () => (checked = await (await programOf("c", files)).checked()));

    mistakes.forEach(
      ([code, cause], seed) =>
        (native || !needsLibrary.test(code)) &&
        it(code, async () => {
          const { verdict, message, log } = await run(checked, { seed });
          assert.equal(verdict, "crashed");
          assert.ok(message.startsWith(`solver.c:${seed + 3}: `), message + log);
          assert.match(message, cause);
        }),
    );

    harmless.forEach(([code, severities], index) =>
      it(`lets pass: ${code}`, async () => {
        const { verdict, sourceMessages } = await run(checked, { seed: mistakes.length + index });
        assert.deepEqual(
          [verdict, sourceMessages.map(({ severity }) => severity)],
          ["ok", native ? severities : []],
        );
      }),
    );

    if (!native) return;
    it("warns of a variable that may be unset", async () => {
      const source = cMain(
        'int best;\nfor (int i = 0; i < getchar(); i++) if (getchar() > 3) best = i;\nprintf("%d", best);',
      );
      const { sourceMessages } = (await build("c", source)).report;
      assert.ok(
        sourceMessages.some(
          ({ message, line }) => /best.*uninitialized/.test(message) && line === 4,
        ),
      );
    });
  });
}

describe("memory checks in C++", () => {
  needsTools("g++");
  let checked;
  before(async () => {
    const body =
      "std::vector<int> list(51); list.reserve(99);\nif (getchar() == 'a') return list.at(51);\nreturn list[51];";
    checked = await (await programOf("cpp", cMain(body, "#include <vector>"))).checked();
  });
  it("find an index outside a vector", async () =>
    assert.equal((await run(checked)).message, "solver.cpp:4: an index is outside its vector."));
  it("find the line of an exception", async () =>
    assert.equal(
      (await run(checked, { input: "a" })).message,
      "solver.cpp:3: index 51 of an array of 51",
    ));
});
