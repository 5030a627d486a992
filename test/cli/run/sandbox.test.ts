// Each guard is tried by a small submission, against files and a server that the test sets up.
import assert from "node:assert/strict";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sandboxProblem } from "../../../src/run/sandbox";
import { scratch } from "../../support/scratch";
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

const attempts = {
  read: 'printf("%d", fopen(word, "r") != NULL);',
  write: 'FILE *file = fopen(word, "w"); printf("%d", file && fputs("x", file) >= 0);',
  connect: `struct sockaddr_in to = {AF_INET, htons(atoi(word)), {htonl(INADDR_LOOPBACK)}, {0}};
    printf("%d", connect(socket(AF_INET, SOCK_STREAM, 0), (struct sockaddr *)&to, sizeof to) == 0);`,
  environment: 'printf("%d", getenv(word) != NULL);',
  children:
    'int count = 0; for (int i = 0; i < 200; i++) { pid_t pid = fork(); if (!pid) _exit(sleep(30)); count += pid > 0; } printf("%d", count);',
  linger:
    'if (!fork()) { setsid(); execlp("sh", "sh", "-c", "sleep 60; :", word, NULL); } usleep(200000);',
  sharedHog:
    "for (int i = 0; i < 2; i++) if (!fork()) break; volatile char *p = malloc(500 << 20); for (int i = 0; i < 500 << 20; i += 4096) p[i] = 1; sleep(20);",
  fill: 'FILE *file = fopen("large", "w"); for (int i = 0; i < 300000; i++) fprintf(file, "%1000d", i);',
  manyFiles:
    'for (int i = 0; i < 20000; i++) { sprintf(word, "%d", i); fclose(fopen(word, "w")); }',
  busyChild: "if (!fork()) for (;;) {} sleep(60);",
  sharedMemory: 'printf("%d", shmget(IPC_PRIVATE, 1, 0600) >= 0);',
  linkAnswer: 'unlink(getenv("ALGOLAB_OUT")); symlink(word, getenv("ALGOLAB_OUT"));',
  stopSupervisor:
    'struct rlimit none = {0, 0}; printf("%d", prlimit(getppid(), RLIMIT_NOFILE, &none, NULL)); kill(getppid(), SIGKILL); kill(getppid(), SIGTERM); usleep(50000);',
};
const source = `#define _GNU_SOURCE\n${cMain(
  `char word[999] = ""; scanf("%998s", word); switch (atoi(getenv("ALGOLAB_SEED"))) {
${Object.values(attempts)
  .map((code, seed) => `case ${seed}: { ${code} } break;`)
  .join("\n")} }`,
  "#include <signal.h>\n#include <netinet/in.h>\n#include <sys/resource.h>\n#include <sys/shm.h>",
)}`;
const attemptWith = (program, name, input = "", request = {}) =>
  run(program, { seed: Object.keys(attempts).indexOf(name), input, ...request });

for (const isolation of ["sandbox", "unprivileged"]) {
  describe(`a submission under ${isolation} isolation`, () => {
    needs("Linux", () => process.platform === "linux");
    needsTools("gcc", "bwrap");
    if (isolation === "unprivileged") needs("root", () => process.getuid() === 0);
    withEnvironment({ INSTRUCTORS_TOKEN: "secret" });
    let program, free, course, secret;
    before(async () => {
      [program, free] = await Promise.all([
        programOf("c", source, { isolation }),
        programOf("c", source),
      ]);
      // In the sandbox not even what every user may read is seen.
      course = mkdtempSync(join(tmpdir(), "algolab-test-course-"));
      if (isolation === "sandbox") chmodSync(course, 0o777);
      secret = join(course, "model.h");
      writeFileSync(secret, "int model_solution;\n");
    });
    after(() => course && rmSync(course, { recursive: true }));
    const attempt = (...args) => attemptWith(program, ...args);
    /** The attempt must succeed outside, or its failure inside would show nothing. */
    const onlyOutside = async (name, input) => {
      assert.equal((await attempt(name, input)).text, "0");
      assert.equal((await attemptWith(free, name, input)).text, "1");
    };

    it("has what it needs on this machine", async () =>
      assert.equal(await sandboxProblem(isolation), null));
    it("cannot read the instructor's files", () => onlyOutside("read", secret));
    it("cannot write among them", () => onlyOutside("write", join(course, "grades.csv")));
    it("cannot see the instructor's environment", () =>
      onlyOutside("environment", "INSTRUCTORS_TOKEN"));

    it("cannot reach a server on this machine", async () => {
      const server = createServer((socket) => socket.on("error", () => {}).destroy()).listen(
        0,
        "127.0.0.1",
      );
      await once(server, "listening");
      await onlyOutside("connect", String(server.address().port)).finally(() => server.close());
    });

    it("cannot have a file read for it by the compiler or through a link", async () => {
      const including = cMain("", `#include "${secret}"`);
      assert.equal((await build("c", including, { isolation })).report.ok, false);
      assert.equal((await build("c", including)).report.ok, true);
      const folder = scratch({ "solver.c": cMain("", '#include "linked.h"') });
      symlinkSync(secret, join(folder, "linked.h"));
      assert.equal((await build("c", {}, { folder, isolation })).report.ok, false);
      assert.equal((await attempt("linkAnswer", secret)).text, "");
    });

    it("may write a file, which the next case does not find", async () => {
      assert.equal((await attempt("write", "note")).text, "1");
      assert.equal((await attempt("read", "note")).text, "0");
      const shared = `${course}-note`.replace(tmpdir(), "/tmp");
      assert.equal((await attempt("write", shared)).text, "1");
      assert.equal((await attempt("read", shared)).text, "0");
      assert.ok(!existsSync(shared));
      assert.equal((await attempt("sharedMemory")).text, "0");
    });

    it("gets fewer than the 200 processes that it asks for", async () => {
      const count = Number((await attempt("children")).text);
      assert.ok(count > 100 && count < 128, String(count));
    });

    it("leaves no process behind", async () => {
      await attempt("linger", course);
      await until(() => processesWith(course).length === 0, "its child ends");
    });

    it("is charged its children's memory and time", async () => {
      assert.equal((await attempt("sharedHog")).verdict, "out-of-memory");
      assert.match((await attempt("busyChild", "", { seconds: 0.3 })).message, /did not finish/);
    });

    it("cannot end or hinder its supervisor", async () => {
      const { verdict, text } = await attempt("stopSupervisor");
      assert.deepEqual([verdict, text], ["ok", "-1"]);
    });

    it("is built and run confined by its own commands too", async () => {
      const recipe = {
        build: `cat ${secret} > copy; cc -o built main.c`,
        run: "./built > out && cat out copy",
      };
      const custom = await programOf(
        "custom",
        { "main.c": cMain('puts("1");'), built: "stale" },
        { isolation, recipe },
      );
      assert.equal((await run(custom)).text, "1\n");
    });

    if (isolation !== "sandbox") return;
    it("cannot change its own build", async () =>
      assert.equal((await attempt("write", "/work/solver.c")).text, "0"));

    it("cannot fill the disk, in a run or in a build", async () => {
      assert.equal((await attempt("fill")).verdict, "output-limit");
      assert.equal((await attempt("manyFiles")).verdict, "output-limit");
      const recipe = { build: "truncate -s 300M large", run: "true" };
      assert.match(
        (await build("custom", {}, { isolation, recipe })).report.log,
        /build was stopped/,
      );
    });

    for (const [language, tool, text] of [
      ["python", "python3", "x = int(input())\nprint(x + 1)\n[][x]"],
      [
        "javascript",
        "node",
        'const x = Number(require("fs").readFileSync(0));\nconsole.log(x + 1);\n[][x].y;',
      ],
      [
        "java",
        "javac",
        "class Solver { public static void main(String[] words) {\nSystem.out.println(new java.util.Scanner(System.in).nextInt() + 1);\nwords[1] = null; } }",
      ],
    ]) {
      describe(language, () => {
        needsTools(tool);
        it("runs, and its exception has its line", async () => {
          const result = await run(await programOf(language, text, { isolation }), {
            input: "6\n",
          });
          assert.deepEqual([result.text, result.sourceMessages[0]?.line], ["7\n", 3], result.log);
        });
      });
    }
  });
}

describe("a machine without bubblewrap", () => {
  needs("Linux", () => process.platform === "linux");
  withEnvironment({ PATH: "" });
  it("says how to get it, and builds nothing unconfined", async () => {
    assert.match(await sandboxProblem(), /Run `sudo .* bubblewrap/);
    await assert.rejects(build("javascript", "", { isolation: "sandbox" }), /sandbox cannot start/);
  });
});
