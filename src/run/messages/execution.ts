// Turns the way a process ended into a verdict and a sentence.
import { t } from "@vscode/l10n";
import { constants } from "node:os";
import { limits } from "../../model/limits";
import type { SourceMessage } from "../../model/report";
import { formatNumber } from "../../model/wording";
import type { Ending } from "../launch/launch";
import type { Execution, Failure } from "../program";
import { withoutRepeats } from "./compiler";
import { innermost, pythonFrames, readCrash, stackOverflow, type Crash } from "./crash";
import { badAddress, divisionByZero, sanitizerCrash, sanitizerWarnings } from "./sanitizer";
import { logText, type FileResolver } from "./text";

const megabyte = 2 ** 20;
const allocationFailed =
  /^MemoryError|\bOutOfMemoryError|std::bad_alloc|heap out of memory|Array buffer allocation failed|Invalid typed array length: \d{10}|memory allocation of \d+ bytes failed|invalid (table size|size error)|: out of memory$/im;

/** A slow runtime cannot print 64 MB in time, but at this rate printing is all that it does. */
const floodPerSecond = 25_000;

const windowsStatuses: Readonly<Partial<Record<number, string>>> = {
  0xc0000005: "SIGSEGV",
  0xc0000374: "SIGSEGV",
  0xc0000094: "SIGFPE",
  0xc000001d: "SIGILL",
  0xc0000409: "SIGABRT",
  0xc00000fd: "stack",
};

function signalOf({ signal, status }: Ending): string | undefined {
  if (status === null) return signal ?? undefined;
  // A shell reports its child's signal as 128 plus the signal's number.
  const fatal = (["SIGSEGV", "SIGBUS", "SIGFPE", "SIGILL", "SIGABRT"] as const).find(
    (name) => constants.signals[name] + 128 === status,
  );
  return fatal ?? windowsStatuses[status >>> 0];
}

function signalCause(signal: string): string {
  switch (signal) {
    case "SIGSEGV":
    case "SIGBUS":
      return badAddress();
    case "SIGFPE":
      return divisionByZero();
    case "stack":
      return stackOverflow();
    case "SIGABRT":
      return t("it was aborted. Look for a write outside an array, or memory that is freed twice.");
    case "SIGILL":
    case "SIGTRAP":
      return t(
        "it reached code that cannot run. Look for a NULL pointer, a division by zero or a missing return.",
      );
    default:
      return t("it was ended by the signal {signal}.", { signal });
  }
}

function crashMessage(ending: Ending, crash: Crash | null, stderr: string): string {
  if (crash?.place) return `${crash.place.file}:${crash.place.line}: ${crash.cause}`;
  const signal = signalOf(ending);
  const cause = crash?.cause ?? (signal === undefined ? null : signalCause(signal));
  if (cause !== null) return t("Your program crashed: {cause}", { cause });
  const status = String(ending.status);
  const words = stderr.trim().split("\n").at(-1)?.slice(0, 200);
  return words
    ? t(
        "Your program ended with exit status {status}, which means failure. Its last message was: {words}",
        { status, words },
      )
    : t(
        "Your program ended with exit status {status}, which means failure. A program that succeeds ends with 0.",
        { status },
      );
}

/** Its lines; or where it never ends its line, that line's characters. */
function timesPrinted({ printed, stdout }: Ending): number {
  let lines = 0;
  for (let index = 0; index < printed.length; index++) if (printed[index] === 10) lines++;
  return Math.max(lines, stdout.length - stdout.lastIndexOf(10) - 1);
}

function limitFailure(ending: Ending, allowed: number, stderr: string): Failure | null {
  const seconds = String(Number(allowed.toFixed(2)));
  if (ending.exceeded === "output") {
    const size = limits.outputBytes / megabyte;
    return {
      verdict: "output-limit",
      message: t(
        "Your program printed more than {size} MB and was stopped. Look for printing inside a loop that never ends.",
        { size },
      ),
    };
  }
  if (ending.exceeded === "time") {
    return timesPrinted(ending) > floodPerSecond * Math.max(1, allowed)
      ? {
          verdict: "output-limit",
          message: t(
            "Your program printed {count} characters until its {seconds} s ran out. Look for printing inside a loop that never ends.",
            { count: formatNumber(ending.printed.length), seconds },
          ),
        }
      : {
          verdict: "timed-out",
          message: t(
            "Your program did not finish within {seconds} s. Look for a loop that never ends, or for work that is repeated needlessly.",
            { seconds },
          ),
        };
  }
  if (ending.exceeded === "waiting") {
    return {
      verdict: "timed-out",
      message: t(
        "Your program waited for more than {seconds} s without computing. Look for a sleep, a pause, or a wait for something that never comes.",
        { seconds },
      ),
    };
  }
  if (ending.exceeded === "memory" || (ending.status !== 0 && allocationFailed.test(stderr))) {
    const size = formatNumber(limits.memoryBytes / megabyte);
    return {
      verdict: "out-of-memory",
      message: t(
        "Your program needed more than {size} MB of memory. Look for a list that grows without end, or a table too large for this instance.",
        { size },
      ),
    };
  }
  return null;
}

export function readExecution(
  ending: Ending,
  allowedSeconds: number,
  resolve: FileResolver,
): Execution {
  // A runtime that tells a mistake on a long line must not make the patterns slow.
  const stderr = logText(ending.stderr).replace(/^(.{600}).+$/gm, "$1");
  const failed = ending.exceeded === null && ending.status !== 0;
  const told = failed ? readCrash(stderr, resolve) : null;
  const crash = failed ? (sanitizerCrash(stderr, resolve, told) ?? told) : null;
  const failure: Failure | null =
    limitFailure(ending, allowedSeconds, stderr) ??
    (failed ? { verdict: "crashed", message: crashMessage(ending, crash, stderr) } : null);

  const messages: SourceMessage[] = sanitizerWarnings(stderr, resolve);
  if (crash?.place) messages.unshift({ ...crash.place, severity: "error", message: crash.cause });
  const interrupted =
    failure?.verdict === "timed-out" ? innermost(pythonFrames(stderr), resolve) : null;
  if (interrupted)
    messages.push({
      ...interrupted,
      severity: "warning",
      message: t("Your program was here when its time ran out."),
    });

  return {
    failure,
    output: ending.answer.length > 0 ? ending.answer : ending.stdout,
    log: logText(ending.printed).replace(
      /\n?^algolab: (stack overflow|out of memory|frames|finding).*\n/gm,
      "",
    ),
    seconds: ending.seconds,
    sourceMessages: withoutRepeats(messages),
  };
}
