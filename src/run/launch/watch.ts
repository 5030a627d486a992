import { t } from "@vscode/l10n";
import { limits } from "../../model/limits";
import { UserError } from "../../model/user-error";
import type { Ending, Exit, Launch, Limit } from "./launch";

/** What a process tree has used so far. */
export interface Usage {
  readonly wallSeconds: number;
  /** Null where the system does not tell; the clock then counts, after a grace. */
  readonly cpuSeconds: number | null;
  readonly memoryBytes: number;
  readonly answerBytes: number;
}

/** Waiting allowed beyond the time limit, for a slow disk or a virus scan of a new program. */
const graceSeconds = 2;
/** A longer gap between samples means that AlgoLab was busy or the laptop asleep. */
const longestSampleSeconds = 2;
/** However little a process computes, it ends after this many times its limit. */
const mostStretch = 20;
/** A process that gets less of a core than this is taken to be waiting. */
const smallestShare = 0.02;

/**
 * Holds one launch to its limits. Every launcher reports here, so all give the same verdicts.
 * Time is processor time, which other programs cannot inflate, but never more than the clock's,
 * so that a runtime's background threads are free.
 */
export class Watch {
  private exceeded: Limit | null = null;
  private seconds = 0;
  private waited = 0;
  private elapsed = 0;
  private last = { wallSeconds: 0, cpuSeconds: 0 };
  private printedBytes = 0;
  private readonly chunks: { stream: "stdout" | "stderr"; bytes: Buffer }[] = [];
  private unfinishedLine: Buffer[] = [];

  constructor(
    private readonly launch: Launch,
    private readonly stop: () => void,
  ) {
    launch.signal?.addEventListener("abort", stop);
  }

  printed(stream: "stdout" | "stderr", bytes: Buffer): void {
    if (this.printedBytes > limits.outputBytes) return;
    this.chunks.push({ stream, bytes });
    this.printedBytes += bytes.length;
    if (this.printedBytes > limits.outputBytes) this.exceed("output");
  }

  /** Takes what was added to the answer file. */
  answered(bytes: Buffer): void {
    const end = bytes.lastIndexOf("\n") + 1;
    if (end > 0) {
      const lines = Buffer.concat([...this.unfinishedLine, bytes.subarray(0, end)]);
      this.unfinishedLine = [];
      if (!this.launch.signal?.aborted) this.launch.onLines?.(lines.toString());
    }
    this.unfinishedLine.push(bytes.subarray(end));
  }

  sampled({ wallSeconds, cpuSeconds, memoryBytes, answerBytes }: Usage): void {
    const elapsed = Math.min(wallSeconds - this.last.wallSeconds, longestSampleSeconds);
    const computed =
      cpuSeconds === null
        ? wallSeconds > graceSeconds
          ? elapsed
          : 0
        : Math.max(0, cpuSeconds - this.last.cpuSeconds);
    this.last = { wallSeconds, cpuSeconds: this.last.cpuSeconds + computed };
    this.seconds = Math.min(this.last.cpuSeconds, wallSeconds);
    this.elapsed += elapsed;
    this.waited = Math.max(0, this.waited + elapsed - computed / smallestShare);

    if (memoryBytes > this.launch.memoryBytes) this.exceed("memory");
    else if (answerBytes > limits.outputBytes) this.exceed("output");
    else if (this.seconds > this.launch.seconds) this.exceed("time");
    else if (Math.max(this.waited, this.elapsed / mostStretch) > this.launch.seconds + graceSeconds)
      this.exceed("waiting");
  }

  /** Adds time that is only an estimate. It is reported, but never ends in a verdict. */
  estimated(seconds: number): void {
    this.seconds += seconds;
  }

  /** Stops listening for cancellation, and throws its reason if it came. */
  close(): void {
    this.launch.signal?.removeEventListener("abort", this.stop);
    this.launch.signal?.throwIfAborted();
  }

  ending(exit: Exit, answer: Buffer): Ending {
    const joined = (stream?: string): Buffer =>
      Buffer.concat(
        this.chunks
          .filter((chunk) => (stream ?? chunk.stream) === chunk.stream)
          .map((chunk) => chunk.bytes),
      );
    return {
      ...exit,
      exceeded: this.exceeded,
      seconds: this.exceeded === "waiting" ? this.last.wallSeconds : this.seconds,
      answer,
      stdout: joined("stdout"),
      stderr: joined("stderr"),
      printed: joined(),
    };
  }

  private exceed(limit: Limit): void {
    if (this.exceeded !== null) return;
    this.exceeded = limit;
    this.stop();
  }
}

/** An answer that the disk had no room for must not be judged. */
export function diskFull(folder: string): UserError {
  return new UserError(t("The disk is full. Free some space and try again."), { file: folder });
}
