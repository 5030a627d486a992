import { t } from "@vscode/l10n";
import type { SourceMessage } from "../../model/report";
import { indexOutOfRange, innermost, stackOverflow, type Crash } from "./crash";
import type { FileResolver } from "./text";

const runtimeError = /([^\s:]*):(\d+):(?:\d+:)? runtime error: (.*)/g;

const besideArray = (): string =>
  t("memory just outside an array was used. Check the index, and the size given to malloc.");
const useAfterFree = (): string => t("memory was used after it was freed.");
const badFree = (): string => t("memory was freed twice, or did not come from malloc.");
const nullPointer = (): string => t("a NULL pointer was used.");
export const divisionByZero = (): string => t("an integer was divided by zero.");
export const badAddress = (): string =>
  t(
    "it used memory that is not its own. Look for an index out of range or a pointer that was never set.",
  );

/** Null for a finding that does not stop the program. */
function undefinedBehaviour(finding: string): string | null {
  const bounds = /^index (-?\d+) out of bounds for type '[^[]*(?:\[(\d+)\])?/.exec(finding);
  if (bounds) {
    const length = bounds.at(2);
    return length === undefined
      ? t("index {index} is outside its array.", { index: bounds[1] })
      : indexOutOfRange(bounds[1], length);
  }
  if (finding === "access beside an array") return besideArray();
  if (finding === "use after free") return useAfterFree();
  if (finding === "bad free") return badFree();
  if (finding.startsWith("division by zero")) return divisionByZero();
  if (finding.startsWith("execution reached the end"))
    return t("this function ended without returning a value.");
  return /(of|within|on|to) null pointer/.test(finding) && !finding.includes("offset")
    ? nullPointer()
    : null;
}

/** Works out the index from the bytes that AddressSanitizer names. */
function overrun(report: string): string {
  const width = Number(/^(?:READ|WRITE) of size (\d+)/m.exec(report)?.[1]);
  const heap =
    /is located (\d+) bytes (to the right of|after|to the left of|before) (?:(\d+)-byte region|global variable .* of size (\d+))/.exec(
      report,
    );
  const stack = /\[(\d+), (\d+)\) .*<== Memory access at offset (\d+)/.exec(report);
  const size = heap ? Number(heap.at(3) ?? heap[4]) : Number(stack?.[2]) - Number(stack?.[1]);
  const offset = heap
    ? /right|after/.test(heap[2])
      ? size + Number(heap[1])
      : -Number(heap[1])
    : Number(stack?.[3]) - Number(stack?.[1]);
  // For memset and its kind the width is that of the whole block, not of an element.
  const inLibrary = /^ +#0 .*(interceptor|__asan_mem|wrap_| in mem)/m.test(report.split("\n\n")[0]);
  return !inLibrary && size % width === 0 && offset % width === 0
    ? indexOutOfRange(String(offset / width), String(size / width))
    : besideArray();
}

function addressError(kind: string, report: string): string {
  if (kind === "stack-overflow") return stackOverflow();
  if (/buffer-(over|under)flow|container-overflow/.test(kind)) return overrun(report);
  if (kind === "heap-use-after-free") return useAfterFree();
  if (kind.startsWith("stack-use-after"))
    return t("a local variable was used after its block or function ended.");
  if (kind === "attempting") return badFree();
  if (kind.endsWith("param-overlap")) return t("the two blocks of this copy overlap. Use memmove.");
  if (kind === "FPE") return divisionByZero();
  return report.includes("points to the zero page") ? nullPointer() : badAddress();
}

/** The memory error that stopped a checked program. `other` is what its runtime said before. */
export function sanitizerCrash(
  stderr: string,
  resolve: FileResolver,
  other: Crash | null,
): Crash | null {
  const address = /ERROR: AddressSanitizer: ([\w-]+)[^]*/.exec(stderr);
  if (address) {
    const [report, kind] = address;
    const frames = report
      .split("\n\n")[0]
      .matchAll(/^ +#\d+ 0x\w+ in (?:.*? (?=\/)|.* )(.+?):(\d+)(?::\d+)?(?: \(.*\))?$/gm);
    const place = innermost(frames, resolve);
    if (kind !== "ABRT") return { cause: addressError(kind, report), place };
    const cause = /Assertion '.*< this->size\(\)' failed/.test(stderr)
      ? t("an index is outside its vector.")
      : other?.cause;
    return { cause: cause ?? t("it called abort()."), place };
  }
  const last = [...stderr.matchAll(runtimeError)].at(-1);
  const cause = last ? undefinedBehaviour(last[3]) : null;
  return last && cause !== null ? { cause, place: innermost([last], resolve) } : null;
}

/** Undefined behaviour that often does no harm, such as overflow in a home-made generator. */
export function sanitizerWarnings(stderr: string, resolve: FileResolver): SourceMessage[] {
  return [...stderr.matchAll(runtimeError)].flatMap((finding): SourceMessage[] => {
    const place = innermost([finding], resolve);
    const harmless = place !== null && undefinedBehaviour(finding[3]) === null;
    return harmless ? [{ ...place, severity: "warning", message: finding[3] }] : [];
  });
}
