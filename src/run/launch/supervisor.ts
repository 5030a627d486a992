// AlgoLab's side of runtime/supervisor/supervisor.c, which describes the frames.
import { t } from "@vscode/l10n";
import type { ChildProcess } from "node:child_process";
import { Socket } from "node:net";
import { constants, tmpdir } from "node:os";
import { limits } from "../../model/limits";
import { UserError } from "../../model/user-error";
import { stackBytes, type Ending, type Exit, type Launch } from "./launch";
import { diskFull, Watch } from "./watch";

/** The supervisor ended before it was ready, so no solver is to blame. */
export class SupervisorFailure extends Error {}

interface Running {
  readonly watch: Watch;
  readonly answer: Buffer[];
  readonly files: { path: string; parts: Buffer[] }[];
  finish(outcome: Exit | Error): void;
}

const headerBytes = 5;

function frame(tag: string, text: string): Buffer {
  const bytes = Buffer.allocUnsafe(headerBytes + Buffer.byteLength(text));
  bytes.write(tag);
  bytes.writeUInt32LE(bytes.length - headerBytes, 1);
  bytes.write(text, headerBytes);
  return bytes;
}

function launchText(launch: Launch): string {
  const { command, memoryBytes, onLines, fixedAddresses, collects, cwd } = launch;

  const words = [
    ...[memoryBytes, limits.outputBytes, stackBytes],
    ...[onLines, fixedAddresses, collects].map((flag) => (flag ? 1 : 0)),
    ...[cwd, command.args.length + 1, command.file, ...command.args, ""],
  ];
  for (const [name, value] of Object.entries(launch.env)) {
    if (value === undefined || name === "ALGOLAB_OUT") continue;
    words.push(`${name}=${value}`);
  }
  if (words.some((word) => String(word).includes("\0"))) {
    throw new UserError(t("A command or a parameter may not hold a NUL character."));
  }
  return `${words.join("\0")}\0`;
}

function signalName(number: number): string {
  const found = Object.entries(constants.signals).find(([, value]) => value === number);
  return found?.[0] ?? String(number);
}

export class Supervisor {
  /** False once it has ended, or a solver has left something behind in it. */
  reusable = true;
  private ready = false;
  private complaint = "";
  private unread: Buffer = Buffer.alloc(0);
  private running: Running | null = null;

  constructor(private readonly child: ChildProcess) {
    child.stdin?.on("error", () => undefined);
    child.stdout?.on("data", (bytes: Buffer) => this.read(bytes));
    child.stderr?.on("data", (bytes: Buffer) => (this.complaint += bytes.toString()));
    child.on("error", (error) => (this.complaint += error.message));
    child.on("close", () => {
      this.reusable = false;
      const complaint = this.complaint.trim();
      // It goes without a word only if it was killed, which a solver can do outside a sandbox.
      const killed = this.ready && complaint === "";
      this.running?.finish(
        killed ? { status: null, signal: "SIGKILL" } : new SupervisorFailure(complaint),
      );
    });
  }

  async launch(launch: Launch): Promise<Ending> {
    const request = Buffer.concat([frame("I", launch.input), frame("R", launchText(launch))]);
    const watch = new Watch(launch, () => this.child.stdin?.write(frame("K", "")));
    const answer: Buffer[] = [];
    const files: Running["files"] = [];
    this.keepNodeAlive(true);
    const outcome = await new Promise<Exit | Error>((finish) => {
      this.running = { watch, answer, files, finish };
      this.child.stdin?.write(request);
    });
    this.running = null;
    this.keepNodeAlive(false);
    watch.close();
    if (outcome instanceof Error) throw outcome;
    const collected = files.map(({ path, parts }) => ({ path, bytes: Buffer.concat(parts) }));
    return { ...watch.ending(outcome, Buffer.concat(answer)), collected };
  }

  close(): void {
    this.reusable = false;
    this.child.stdin?.destroy();
  }

  private keepNodeAlive(keep: boolean): void {
    const streams = [this.child.stdin, this.child.stdout, this.child.stderr];
    for (const handle of [this.child, ...streams.filter((stream) => stream instanceof Socket)]) {
      if (keep) handle.ref();
      else handle.unref();
    }
  }

  private read(bytes: Buffer): void {
    let rest = this.unread.length === 0 ? bytes : Buffer.concat([this.unread, bytes]);
    while (rest.length >= headerBytes) {
      const end = headerBytes + rest.readUInt32LE(1);
      if (rest.length < end) break;
      this.take(String.fromCharCode(rest[0]), rest.subarray(headerBytes, end));
      rest = rest.subarray(end);
    }
    this.unread = rest;
  }

  private take(tag: string, bytes: Buffer): void {
    if (tag === "H") this.ready = true;
    if (!this.running) return;
    const { watch, answer, files } = this.running;
    const numbers = (): number[] => bytes.toString().split(" ").map(Number);
    if (tag === "1") watch.printed("stdout", bytes);
    else if (tag === "2") watch.printed("stderr", bytes);
    else if (tag === "L") watch.answered(bytes);
    else if (tag === "A") answer.push(bytes);
    else if (tag === "N") files.push({ path: bytes.toString(), parts: [] });
    else if (tag === "C") files.at(-1)?.parts.push(bytes);
    else if (tag === "U") {
      const [wallSeconds, cpuSeconds, memoryBytes, answerBytes] = numbers();
      watch.sampled({ wallSeconds, cpuSeconds, memoryBytes, answerBytes });
    } else if (tag === "X") {
      const [status, signalNumber, reusable, full] = numbers();
      this.reusable = reusable === 1;
      const exit =
        status >= 0 ? { status, signal: null } : { status: null, signal: signalName(signalNumber) };
      this.running.finish(full ? diskFull(tmpdir()) : exit);
    }
  }
}
