// The launcher for any system: one Node child process for each launch.
import { execFile, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readSync,
  statfsSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, relative } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { onFile } from "../../files/failure";
import { limits } from "../../model/limits";
import { discard } from "../cache";
import { onWindows, stackBytes, type Command, type Ending, type Exit, type Launch } from "./launch";
import { processTree, sampleMilliseconds, systemTool } from "./process-table";
import { diskFull, Watch, type Usage } from "./watch";

/** How long an interrupted solver has to write out what it printed. */
const farewellMilliseconds = 200;

/**
 * Descriptor 3 is a pipe from AlgoLab. The background job waits for its end, which comes even
 * when AlgoLab is killed, and takes the process group with it.
 */
const guardScript = `( (trap '' INT; read _ <&3; kill -KILL 0) >/dev/null 2>&1 & )
ulimit -c 0; ulimit -s ${stackBytes / 1024} 2>/dev/null || ulimit -s "$(ulimit -H -s)"
exec "$@" 3<&-`;

function start(launch: Launch, inputPath: string, answerPath: string): ChildProcess {
  const { file, args, verbatim }: Command = onWindows
    ? launch.command
    : {
        file: "/bin/sh",
        args: ["-c", guardScript, "sh", launch.command.file, ...launch.command.args],
      };
  // On Windows, C's fopen cannot open a path with characters outside the code page.
  const ALGOLAB_OUT = onWindows ? relative(launch.cwd, answerPath) : answerPath;
  const input = openSync(inputPath, "r");
  try {
    return spawn(file, args, {
      cwd: launch.cwd,
      env: {
        ...launch.env,
        ALGOLAB_OUT,
        ALGOLAB_MEMORY_BYTES: String(launch.memoryBytes),
      },
      stdio: [input, "pipe", "pipe", onWindows ? "ignore" : "pipe"],
      detached: !onWindows,
      windowsHide: true,
      windowsVerbatimArguments: verbatim,
    });
  } finally {
    closeSync(input);
  }
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}

function stop(child: ChildProcess, pid: number): void {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const kill = (): void => void child.kill("SIGKILL");
  if (onWindows) {
    execFile(
      systemTool("taskkill.exe"),
      ["/F", "/T", "/PID", String(pid)],
      { windowsHide: true },
      kill,
    );
  } else {
    send(-pid, "SIGINT");
    setTimeout(kill, farewellMilliseconds).unref();
  }
}

function sizeOf(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() ? stats.size : 0;
}

function readFrom(path: string, offset: number): Buffer {
  const bytes = Buffer.allocUnsafe(
    Math.max(0, Math.min(sizeOf(path), limits.outputBytes) - offset),
  );
  if (bytes.length === 0) return bytes;
  const file = openSync(path, "r");
  try {
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
  } finally {
    closeSync(file);
  }
}

async function follow(
  launch: Launch,
  child: ChildProcess,
  pid: number,
  answerPath: string,
): Promise<Ending> {
  // Windows scans a new program inside the call that starts it, so the clock starts only now.
  const started = performance.now();
  const wallSeconds = (): number => (performance.now() - started) / 1000;
  const watch = new Watch(launch, () => stop(child, pid));
  child.stdout?.on("data", (bytes: Buffer) => watch.printed("stdout", bytes));
  child.stderr?.on("data", (bytes: Buffer) => watch.printed("stderr", bytes));
  const closed = new Promise((resolve) => child.once("close", resolve));

  let descendants: number[] = [];
  let last: Usage = { wallSeconds: 0, cpuSeconds: 0, memoryBytes: 0, answerBytes: 0 };
  let sampling = false;
  let running = true;
  const sample = async (): Promise<void> => {
    sampling = true;
    const tree = await processTree(pid, descendants);
    sampling = false;
    if (!running || tree?.length === 0) return;
    descendants = (tree ?? []).map((row) => row.pid).filter((other) => other !== pid);
    last = {
      wallSeconds: wallSeconds(),
      cpuSeconds: tree && tree.reduce((sum, row) => sum + row.cpuSeconds, 0),
      memoryBytes: (tree ?? []).reduce((sum, row) => sum + row.memoryBytes, 0),
      answerBytes: sizeOf(answerPath),
    };
    watch.sampled(last);
  };
  let offset = 0;
  const passOnLines = (): void => {
    if (!launch.onLines) return;
    const bytes = readFrom(answerPath, offset);
    offset += bytes.length;
    watch.answered(bytes);
  };
  const timers = [
    setInterval(() => void (sampling || sample()), sampleMilliseconds),
    setInterval(passOnLines, 50),
  ];

  const exit = await new Promise<Exit>((resolve) => {
    child.once("exit", (status, signal) => resolve({ status, signal }));
  });
  running = false;
  timers.forEach(clearInterval);
  watch.sampled({ ...last, answerBytes: sizeOf(answerPath) });
  // The exit is noticed late when AlgoLab is busy, and that delay is not the solver's.
  watch.estimated(Math.min(wallSeconds() - last.wallSeconds, (2 * sampleMilliseconds) / 1000));
  for (const other of onWindows ? descendants : [-pid, ...descendants]) send(other, "SIGKILL");
  // A child that got away may hold the pipes open for ever.
  await Promise.race([closed, delay(500, null, { ref: false }).then(() => delay(50))]);
  for (const stream of child.stdio) stream?.destroy();
  watch.close();
  passOnLines();
  return watch.ending(exit, readFrom(answerPath, 0));
}

/** Keeps the launch's input and answer in a new folder under `scratchRoot` while it runs. */
export async function launchPortably(launch: Launch, scratchRoot: string): Promise<Ending> {
  launch.signal?.throwIfAborted();
  const scratch = onFile(scratchRoot, () => {
    mkdirSync(scratchRoot, { recursive: true });
    return mkdtempSync(join(scratchRoot, "run-"));
  });
  try {
    const [inputPath, answerPath] = [join(scratch, "input"), join(scratch, "answer")];
    onFile(scratch, () => {
      writeFileSync(inputPath, launch.input);
      writeFileSync(answerPath, "");
    });
    const child = start(launch, inputPath, answerPath);
    if (child.pid === undefined) throw (await once(child, "error"))[0];
    const ending = await follow(launch, child, child.pid, answerPath);
    const { bavail, blocks } = statfsSync(scratchRoot);
    if (bavail === 0 && blocks > 0 && ending.exceeded === null) throw diskFull(scratchRoot);
    return ending;
  } finally {
    discard(scratch);
  }
}
