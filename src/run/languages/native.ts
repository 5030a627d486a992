// C and C++ with gcc or clang.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { SourceFile } from "../../lab/source-files";
import { languageFiles } from "../../model/language";
import { onWindows, stackBytes } from "../launch/launch";
import { compiledRuntime } from "../runtime";
import { programsNamed, toolEnvironment, type Tool } from "../toolchains/search";
import type { Plan } from "./plan";

const executableName = onWindows ? "solver.exe" : "solver";

/** The warnings that point at mistakes, without those that a correct beginner's program gets. */
export function compilerFlags(language: "c" | "cpp", clang: boolean): string[] {
  return [
    ...(language === "cpp" ? ["-std=gnu++17"] : []),
    ...["-Wall", "-Wextra", "-Wno-unused-parameter", "-Wno-unused-result", "-Wno-sign-compare"],
    ...["-Wno-unused-function", "-Wno-missing-field-initializers", "-fdiagnostics-color=never"],
    ...(clang ? ["-Wconditional-uninitialized"] : []),
    // Fused arithmetic would round distances differently from one processor to the next.
    "-ffp-contract=off",
    // An endless recursion should overflow the stack, as in other languages, not become a loop.
    "-fno-optimize-sibling-calls",
  ];
}

/** The checks that runtime/bounds.c reports. */
export function boundsFlags(clang: boolean): string[] {
  const checks = `${clang ? "array-bounds" : "bounds"},integer-divide-by-zero,null`;
  return [`-fsanitize=${checks}`, `-fno-sanitize-recover=${checks}`];
}

function linkFlags(objects: readonly SourceFile[]): string[] {
  const flags = [...objects.map(({ path }) => path), "-o", executableName, "-lm"];
  if (onWindows) return [...flags, "-static", `-Wl,--stack,${stackBytes}`];
  if (process.platform === "darwin")
    return [...flags, `-Wl,-stack_size,0x${stackBytes.toString(16)}`];
  return flags;
}

const sanitizerEnvironment = {
  ASAN_OPTIONS: [
    // Leaks, and `delete` in place of `delete[]`, harm no answer.
    ...["detect_leaks=0", "alloc_dealloc_mismatch=0", "new_delete_type_mismatch=0"],
    ...["allocator_may_return_null=1", "verify_asan_link_order=0", "abort_on_error=0"],
    ...["handle_abort=1", "allow_addr2line=1", "color=never", "print_legend=0"],
  ].join(":"),
  UBSAN_OPTIONS: "color=never",
};

/** Sends allocations to runtime/heap.c. */
export const heapLinkFlag = "-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free";

async function runtimeObject(tool: Tool, name: string): Promise<SourceFile[]> {
  const path = await compiledRuntime(tool, `${name}.c`, ["-c", "-fPIC", "-pipe"]);
  return path === null ? [] : [{ path: `algolab-${name}.o`, bytes: readFileSync(path) }];
}

const isClang = (tool: Tool): boolean => tool.version.startsWith("clang");

function sourceFlags(language: "c" | "cpp", tool: Tool, includes: readonly string[]): string[] {
  return [languageFiles[language].solver, ...compilerFlags(language, isClang(tool)), ...includes];
}

function planWith(tool: Tool, runtime: readonly SourceFile[], steps: readonly string[][]): Plan {
  return {
    version: tool.version,
    runtime,
    steps: steps.map((args) => ({ file: tool.path, args: [...args, "-pipe"] })),
    env: {
      ...toolEnvironment(tool.path),
      // Translated messages could not be put on their lines.
      LANGUAGE: "en",
      // Temporary files go beside the copy: MinGW cannot open them under a Japanese user name.
      ...(onWindows ? { TMP: ".", TEMP: ".", TMPDIR: "." } : {}),
    },
    tool: tool.path,
    start: (built) => ({ file: join(built, executableName), args: [] }),
  };
}

function sanitizedPlan(tool: Tool, source: readonly string[]): Plan {
  const [, fatal] = boundsFlags(isClang(tool));
  const checks = [
    "-fsanitize=address,undefined",
    "-fno-sanitize=nonnull-attribute,alignment",
    fatal,
    "-D_GLIBCXX_ASSERTIONS",
  ];
  const plan = planWith(tool, [], [[...source, "-w", "-g", ...checks, ...linkFlags([])]]);
  return { ...plan, env: { ...plan.env, ...sanitizerEnvironment } };
}

/** Linking apart keeps the compiler from asking for the sanitizer library that it lacks. */
function ownChecksPlan(
  tool: Tool,
  source: readonly string[],
  runtime: readonly SourceFile[],
  link: readonly string[],
): Plan {
  return planWith(tool, runtime, [
    [...source, "-w", ...boundsFlags(isClang(tool)), "-c", "-o", "solver.o"],
    ["solver.o", ...linkFlags(runtime), ...link],
  ]);
}

/** MinGW's gcc has no AddressSanitizer, but can report each access as it would to a kernel. */
async function mingwHeapPlan(
  tool: Tool,
  source: readonly string[],
  runtime: readonly SourceFile[],
): Promise<Plan> {
  const parameters = ["instrumentation-with-call-threshold", "stack", "globals"].map(
    (name) => `--param=asan-${name}=0`,
  );
  const flags = [...source, "-gdwarf-4", "-fsanitize=kernel-address", ...parameters];
  const heap = await runtimeObject(tool, "heap");
  return {
    ...ownChecksPlan(tool, flags, [...runtime, ...heap], [heapLinkFlag]),
    locate: (addresses) => ({
      file: join(dirname(tool.path), "addr2line.exe"),
      args: ["-s", "-j", ".text", "-e", executableName, ...addresses],
    }),
  };
}

async function* checkedPlans(
  tool: Tool,
  source: readonly string[],
  crash: readonly SourceFile[],
): AsyncGenerator<Plan> {
  const isMingw = onWindows && !isClang(tool);
  // gold links the sanitizers' large libraries in half the time.
  const hasGold = process.platform === "linux" && !programsNamed(["ld.gold"]).next().done;
  if (hasGold) yield sanitizedPlan(tool, [...source, "-fuse-ld=gold"]);
  if (!isMingw) yield sanitizedPlan(tool, source);
  const runtime = [...crash, ...(await runtimeObject(tool, "bounds"))];
  if (isMingw) yield await mingwHeapPlan(tool, source, runtime);
  yield ownChecksPlan(tool, source, runtime, []);
}

export async function nativePlan(
  language: "c" | "cpp",
  tool: Tool,
  includes: readonly string[],
): Promise<Plan> {
  const source = sourceFlags(language, tool, includes);
  const crash = await runtimeObject(tool, "crash");
  const plan = planWith(tool, crash, [[...source, "-O2", ...linkFlags(crash)]]);
  return { ...plan, checkedPlans: () => checkedPlans(tool, source, crash) };
}

export function debugPlan(language: "c" | "cpp", tool: Tool, includes: readonly string[]): Plan {
  const args = [...sourceFlags(language, tool, includes), "-g", "-O0", ...linkFlags([])];
  return planWith(tool, [], [args]);
}
