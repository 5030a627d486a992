import assert from "node:assert/strict";
import { setTimeout as delay } from "node:timers/promises";
import {
  build,
  cMain,
  processesWith,
  programOf,
  run,
  until,
  withEnvironment,
} from "../../support/solver";
import { needs, needsTools } from "../../support/tools";

/** One program holds every behaviour, and its seed picks one. */
const behaviours = {
  echo: "for (int c; (c = getchar()) != EOF;) putchar(c);",
  answer: 'FILE *out = fopen(getenv("ALGOLAB_OUT"), "w"); puts("note"); fputs("1 2", out);',
  settings: 'printf("%s %d", getenv("ALGOLAB_PARAM_COOLING_RATE"), getenv("ALGOLAB_IN") != NULL);',
  loop: 'printf("before"); for (;;) {}',
  stubborn: "signal(SIGTERM, SIG_IGN); signal(SIGINT, SIG_IGN); for (;;) {}",
  sleep: "sleep(600);",
  lateStart: 'usleep(900000); puts("1");',
  flood: 'for (;;) printf("%1000d\\n", 1);',
  answerFlood:
    'FILE *out = fopen(getenv("ALGOLAB_OUT"), "w"); for (;;) fprintf(out, "%1000d\\n", 1);',
  hog: "for (;;) { volatile char *p = malloc(1 << 24); for (int i = 0; i < 1 << 24; i += 4096) p[i] = 1; }",
  reserve: 'char *volatile p = malloc(1500000000); p[0] = 1; puts("1");',
  largeLocal: 'volatile char a[100000000]; a[0] = 7; printf("%d", a[0]);',
  recursion: "return down(1);",
  crash: 'printf("before"); *(volatile int *)8 = 1;',
  status: 'puts("0 1 2"); return 3;',
  invalid: 'printf("a\\xff\\xfez");',
  orphan: 'if (!fork()) for (;;) pause(); puts("1");',
  daemon: 'if (!fork()) { setsid(); for (;;) pause(); } usleep(400000); puts("1");',
  live: 'FILE *out = fopen(getenv("ALGOLAB_OUT"), "w"); fputs("one\\ntw", out); fflush(out); sleep(1); fputs("o\\n", out);',
};
const source = cMain(
  `switch (atoi(getenv("ALGOLAB_SEED"))) {
${Object.values(behaviours)
  .map((code, seed) => `case ${seed}: { ${code} } break;`)
  .join("\n")} }`,
  "#include <signal.h>\nint down(int n) { volatile int depth = n; return n < 0 ? 0 : down(depth + 1) + depth; }",
);

for (const launcher of ["supervisor", "portable", "sandbox"]) {
  describe(`a program that misbehaves, under the ${launcher} launcher`, () => {
    needs("Linux", () => process.platform === "linux");
    needsTools("gcc", ...(launcher === "sandbox" ? ["bwrap"] : []));
    withEnvironment({ ALGOLAB_LAUNCHER: launcher, ALGOLAB_IN: "inherited" });
    const options = launcher === "sandbox" ? { isolation: "sandbox" } : {};
    let program, folder;
    before(async () => ({ program, folder } = await build("c", source, options)));
    const behave = (name, request = {}) =>
      run(program, { seed: Object.keys(behaviours).indexOf(name), ...request });

    const cases = [
      ["loop", "timed-out", /within 0.3 s/, { log: "before" }],
      ["stubborn", "timed-out", /within 0.3 s/],
      ["sleep", "timed-out", /without computing/],
      ["lateStart", "ok", /^$/],
      ["crash", "crashed", /memory that is not its own/, { log: "before" }],
      ["status", "crashed", /exit status 3/, { text: "0 1 2\n" }],
      ["answer", "ok", /^$/, { text: "1 2", log: "note\n" }],
      ["invalid", "ok", /^$/, { log: "a\ufffd\ufffdz" }],
      ["reserve", "ok", /^$/],
      ["largeLocal", "ok", /^$/, { text: "7" }],
    ];
    for (const [name, verdict, message, fields = {}] of cases) {
      it(`${name}: ${verdict}`, async () => {
        const result = await behave(name, { seconds: 0.3 });
        assert.equal(result.verdict, verdict);
        assert.match(result.message, message);
        for (const [field, value] of Object.entries(fields)) assert.equal(result[field], value);
      });
    }

    for (const [name, verdict, message] of [
      ["flood", "output-limit", /64 MB/],
      ["answerFlood", "output-limit", /64 MB/],
      ["hog", "out-of-memory", /1,024 MB/],
      ["recursion", "crashed", /stack overflowed/],
    ]) {
      it(`${name}: ${verdict}`, async () => {
        const result = await behave(name, { seconds: 60 });
        assert.equal(result.verdict, verdict);
        assert.match(result.message, message);
        assert.ok(result.log.length < 70_000 && !result.log.includes("algolab:"));
      });
    }

    it("passes a large input whole, and minds no solver that never reads it", async () => {
      const input = "0123456789\n".repeat(300_000);
      assert.ok((await behave("echo", { input })).text === input);
      assert.equal((await behave("answer", { input })).verdict, "ok");
    });

    it("gets its parameters, and no input file from AlgoLab's environment", async () => {
      assert.equal((await behave("settings", { parameters: { cooling_rate: 0.5 } })).text, "0.5 0");
    });

    it("keeps simultaneous runs apart", async () => {
      const inputs = ["1", "2", "3", "4", "5"];
      const results = await Promise.all(inputs.map((input) => behave("echo", { input })));
      assert.deepEqual(
        results.map(({ text }) => text),
        inputs,
      );
    });

    it("has its answer passed on in whole lines while it runs", async () => {
      const seen = [];
      await behave("live", { onLines: (text) => seen.push(text) });
      assert.deepEqual(seen, ["one\n", "two\n"]);
    });

    it("is cancelled with the signal's reason, and the next run works", async () => {
      const stop = new AbortController();
      const running = behave("stubborn", { seconds: 1000, signal: stop.signal });
      await delay(100);
      stop.abort(new Error("enough"));
      await assert.rejects(running, /enough/);
      await assert.rejects(behave("echo", { signal: stop.signal }), /enough/);
      assert.equal((await behave("echo", { input: "7" })).text, "7");
    });

    if (launcher === "sandbox") return;
    for (const name of ["orphan", "daemon"]) {
      it(`leaves no ${name} behind`, async () => {
        assert.equal((await behave(name)).text, "1\n");
        await until(() => processesWith(folder).length === 0, "its child ends");
      });
    }

    it("is charged its own time when AlgoLab is too busy to notice its end", async () => {
      const running = behave("echo", { input: "1", seconds: 0.3 });
      await new Promise(setImmediate);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
      assert.equal((await running).verdict, "ok");
    });

    it("is told when its command does not exist", async () => {
      const result = await run(await programOf("custom", {}, { recipe: { run: "./absent" } }));
      assert.equal(result.verdict, "crashed");
      assert.match(result.message, /absent: (not found|No such file)/);
    });
  });
}
