// Forms that the toolchains of other systems and versions print, which the tests cannot run.
import assert from "node:assert/strict";
import { compilerMessages } from "../../../src/run/messages/compiler";
import { readExecution } from "../../../src/run/messages/execution";
import { fileResolver, logText } from "../../../src/run/messages/text";
import { installAdvice } from "../../../src/run/toolchains/missing";

const resolve = fileResolver(
  ["solver.c", "solver.cpp", "solver.py", "solver.js", "src/main.rs"],
  "C:\\山田 太郎\\build",
);

function failureOf(text, status = 1, changes = {}) {
  const [stderr, none] = [Buffer.from(text), Buffer.alloc(0)];
  const ending = {
    status,
    signal: null,
    exceeded: null,
    seconds: 0,
    answer: none,
    stdout: none,
    stderr,
    printed: stderr,
    ...changes,
  };
  return readExecution(ending, 10, resolve).failure;
}

describe("a crash", () => {
  const cases = [
    [
      'Traceback (most recent call last):\r\n  File "C:\\山田 太郎\\build\\solver.py", line 4, in solve\r\n    a[n]\r\n    ~^^^\r\n  File "C:\\Python\\Lib\\solver.py", line 9, in f\r\n    g()\r\nKeyError: 3\r\n',
      "solver.py:4: KeyError: 3",
    ],
    ["thread 'main' panicked at 'no tour', src/main.rs:7:5\n", "src/main.rs:7: no tour"],
    [
      "Assertion failed: (n > 0), function solve, file solver.c, line 12.\n",
      "solver.c:12: the assertion (n > 0) is false.",
    ],
    [
      "Assertion failed: n > 0, file solver.c, line 12\r\n",
      "solver.c:12: the assertion n > 0 is false.",
    ],
    [
      "Assertion failed: n > 0 (solver.c: solve: 12)\n",
      "solver.c:12: the assertion n > 0 is false.",
    ],
    [
      "==1==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x1\nWRITE of size 8 at 0x1 thread T0\n    #0 0x1 in solve solver.c:14\n\n0x1 is located 8 bytes after 56-byte region [0x0,0x1)\n",
      "solver.c:14: index 8 of an array of 7",
    ],
  ];
  for (const [stderr, message] of cases)
    it(message, () => assert.deepEqual(failureOf(stderr), { verdict: "crashed", message }));

  it("is named by its Windows status", () => {
    assert.match(failureOf("", 0xc0000005).message, /memory that is not its own/);
    assert.match(failureOf("", 0xc0000094).message, /divided by zero/);
  });

  it("is out of memory where an allocation failed", () => {
    for (const words of [
      "MemoryError\n",
      "RangeError: Invalid typed array length: 7378810000\n",
      "Cannot make an array: out of memory\n",
      "  what():  std::bad_alloc\n",
    ]) {
      assert.equal(failureOf(words).verdict, "out-of-memory");
    }
    assert.equal(failureOf("MemoryError\n", 0), null);
  });

  it("is not out of memory where an array got a negative length", () => {
    const stderr =
      "C:\\山田 太郎\\build\\solver.js:3\nArray(-1);\n^\n\nRangeError: Invalid array length\n\nNode.js v20.0.0\n";
    assert.equal(failureOf(stderr).message, "solver.js:3: RangeError: Invalid array length");
  });
});

describe("a time-out", () => {
  for (const [name, text, verdict] of [
    ["endless lines", "7\n".repeat(300_000), "output-limit"],
    ["one endless line", "7 ".repeat(300_000), "output-limit"],
    ["one long line that ends", `${"7 ".repeat(300_000)}\n`, "timed-out"],
    ["a few dots", "...", "timed-out"],
  ]) {
    it(`after ${name} is ${verdict}`, () => {
      const stdout = Buffer.from(text);
      const ending = { exceeded: "time", stdout, printed: stdout };
      assert.equal(failureOf("", null, ending).verdict, verdict);
    });
  }
});

describe("a compiler's message inside a library", () => {
  it("goes to the student's line that led there", () => {
    const log =
      "solver.cpp:9:12:   required from here\n/usr/include/c++/12/bits/ops.h:45:23: error: no match for 'operator<'\n";
    assert.deepEqual(compilerMessages(log, resolve, []), [
      { file: "solver.cpp", line: 9, severity: "error", message: "no match for 'operator<'" },
    ]);
  });
});

describe("a log", () => {
  it("keeps its start and its end, cut between characters", () => {
    const log = logText(Buffer.from(`start${"都市".repeat(100_000)}end`));
    assert.match(log, /^start[都市]+\n… [\d,]+ bytes left out …\n[都市]+end$/);
  });

  it("may be in Shift_JIS", () =>
    assert.equal(logText(Buffer.from([0x82, 0xcc, 0x95, 0x5c])), "の表"));
});

describe("advice on installing", () => {
  it("fits the system", () => {
    assert.match(installAdvice("c", "win32"), /`winget install /);
    assert.match(installAdvice("c", "darwin"), /`xcode-select --install`/);
    assert.match(installAdvice("java", "darwin"), /adoptium/);
  });
});
