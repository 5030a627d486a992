import { t } from "@vscode/l10n";
import type { FileResolver } from "./text";

export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** What a runtime says about its own end. */
export interface Crash {
  readonly cause: string;
  readonly place: SourceLine | null;
}

/** The first of the frames, innermost first, that is the student's. */
export function innermost(
  frames: Iterable<RegExpMatchArray>,
  resolve: FileResolver,
): SourceLine | null {
  for (const [, path, line] of frames) {
    const file = resolve(path);
    if (file !== null) return { file, line: Number(line) };
  }
  return null;
}

export function stackOverflow(): string {
  return t(
    "the stack overflowed. A recursion never ends or goes too deep, or a local array is too large.",
  );
}

export function indexOutOfRange(index: string, length: string): string {
  return t("index {index} of an array of {length}", { index, length });
}

export function pythonFrames(stderr: string): RegExpMatchArray[] {
  const traceback = stderr.slice(
    Math.max(0, stderr.lastIndexOf("Traceback (most recent call last)")),
  );
  return [...traceback.matchAll(/^ {2}File "(.+)", line (\d+)/gm)].reverse();
}

function python(stderr: string, resolve: FileResolver): Crash | null {
  const cause = [...stderr.matchAll(/^ {2}File ".*\n(?: {2}.*\n)*(\w.*)/gm)].at(-1)?.[1];
  return cause === undefined ? null : { cause, place: innermost(pythonFrames(stderr), resolve) };
}

function java(stderr: string, resolve: FileResolver): Crash | null {
  const start = stderr.search(/Exception in thread "/);
  if (start < 0) return null;
  // An exception in a static initialiser or a wrapper has the real one as its cause.
  const trace = stderr.slice(Math.max(start, stderr.lastIndexOf("\nCaused by: ") + 1));
  const cause =
    /^(?:Exception in thread ".*?"|Caused by:) (?:java\.\w+\.)?(.*)/.exec(trace)?.[1] ?? "";
  return { cause, place: innermost(trace.matchAll(/^\tat .*\((.+\.java):(\d+)\)/gm), resolve) };
}

function javascript(stderr: string, resolve: FileResolver): Crash | null {
  const header = [...stderr.matchAll(/^(.+):(\d+)\n.*\n[ \t]*\^+\n+(.+)/gm)].at(-1);
  if (!header || !/^Node\.js v/m.test(stderr)) return null;
  const frames = stderr
    .slice(header.index)
    .matchAll(/^ +at (?:.*? \()?(.+?):(\d+):\d+\)?(?: \{)?$/gm);
  return { cause: header[3], place: innermost([...frames, header], resolve) };
}

function rust(stderr: string, resolve: FileResolver): Crash | null {
  const panic =
    /panicked at '(?<cause>.*)', (?<file>.+):(?<line>\d+):\d+/.exec(stderr) ??
    /panicked at (?<file>.+):(?<line>\d+):\d+:\n(?<cause>.*)/.exec(stderr);
  if (!panic?.groups) return null;
  const file = resolve(panic.groups.file);
  return {
    cause: panic.groups.cause,
    place: file === null ? null : { file, line: Number(panic.groups.line) },
  };
}

function native(stderr: string, resolve: FileResolver): Crash | null {
  const assertion =
    /(?:^|: )([^\s:]+):(\d+): .*Assertion [`'](.*)' failed/m.exec(stderr) ??
    /Assertion failed: (?=.*file (.+), line (\d+))(.*?), (?:function|file) /.exec(stderr) ??
    /Assertion failed: (?=.* \((\S+): \w+: (\d+)\)$)(.*) \(/m.exec(stderr);
  if (assertion) {
    return {
      cause: t("the assertion {condition} is false.", { condition: assertion[3] }),
      place: innermost([assertion], resolve),
    };
  }
  const thrown =
    /terminate called after throwing an instance of '(.*)'(?:\n +what\(\): +(.*))?/.exec(stderr);
  return thrown && { cause: thrown.slice(1).filter(Boolean).join(": "), place: null };
}

/** The same mistake gets the same words in every language. */
function plainCause(cause: string): string {
  if (/^(RecursionError|StackOverflowError|RangeError: Maximum call stack)/.test(cause))
    return stackOverflow();
  const range =
    /Index (?<index>-?\d+) out of bounds for length (?<length>\d+)/.exec(cause) ??
    /the len is (?<length>\d+) but the index is (?<index>\d+)/.exec(cause) ??
    /__n \(which is (?<index>\d+)\) >= this->size\(\) \(which is (?<length>\d+)\)/.exec(cause);
  return range?.groups
    ? indexOutOfRange(range.groups.index, range.groups.length)
    : cause.slice(0, 500);
}

/** Reads whichever runtime's report is there, since a custom command may start any of them. */
export function readCrash(stderr: string, resolve: FileResolver): Crash | null {
  for (const read of [python, java, javascript, rust, native]) {
    const crash = read(stderr, resolve);
    if (crash) return { ...crash, cause: plainCause(crash.cause) };
  }
  return /^algolab: stack overflow|has overflowed its stack/m.test(stderr)
    ? { cause: stackOverflow(), place: null }
    : null;
}
