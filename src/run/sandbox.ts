// Sites for programs that are not trusted. docs/sandbox.md says what each protects.
import { t } from "@vscode/l10n";
import { spawn, type ChildProcess } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { filesUnder } from "../files/tree";
import { UserError } from "../model/user-error";
import { writeFiles } from "./build-store";
import { discard } from "./cache";
import type { Plan } from "./languages/plan";
import {
  findBubblewrap,
  installationOf,
  processLimit,
  reachable,
  sandboxWork,
  startSandbox,
} from "./launch/bubblewrap";
import { shellCommand, type Command, type Environment, type Launcher } from "./launch/launch";
import { supervisorPath, supervisorPool } from "./launch/pool";
import { SupervisorFailure } from "./launch/supervisor";
import { buildLimits, type Isolation, type Site } from "./site";
import { linuxInstallCommand } from "./toolchains/missing";

const scratchBytes = { build: 512 * 2 ** 20, run: 128 * 2 ** 20 };
/** Long enough to serve a program's next case, since starting a sandbox costs more than a case. */
const idleMilliseconds = 1000;

/** The copy keeps the folder's name, by which messages are matched to sources. */
const buildScript = 'cp -R "$0" work && cd work && exec "$@"';

/** The instructor's own toolchains, such as a Rust in the home folder. */
const extraPaths = (): string[] =>
  (process.env.ALGOLAB_SANDBOX_PATHS ?? "").split(delimiter).filter(Boolean);

function environment(): Environment {
  const folders = [
    ...extraPaths().map((path) => join(path, "bin")),
    "/usr/local/bin",
    "/usr/bin",
    "/bin",
  ];
  return { PATH: folders.join(":"), HOME: "/tmp", LANG: "C.UTF-8", PYTHONDONTWRITEBYTECODE: "1" };
}

function unavailable(reason: string): UserError {
  return new UserError(t("The sandbox cannot start: {reason}", { reason }));
}

function toInstall(): UserError {
  return unavailable(
    t("it needs bubblewrap 0.5 or later and a C compiler. Run `{command}`.", {
      command: linuxInstallCommand("sandbox"),
    }),
  );
}

function explained(failure: SupervisorFailure): UserError {
  const advice = /namespace|uid map|permi/i.test(failure.message)
    ? t(
        "It needs unprivileged user namespaces, which containers and AppArmor on Ubuntu 24.04 may forbid; docs/sandbox.md says how to allow them.",
      )
    : "";
  return unavailable(`${failure.message.split("\n")[0]}. ${advice}`.trim());
}

let publicCopies: string | undefined;

/** A folder that any user can read but not list, for as long as this process lives. */
function publicFolder(): string {
  if (publicCopies === undefined) {
    const root = (publicCopies = mkdtempSync(join(tmpdir(), "algolab-")));
    chmodSync(root, 0o711);
    process.once("exit", () => discard(root));
  }
  const parent = mkdtempSync(join(publicCopies, "build-"));
  chmodSync(parent, 0o711);
  mkdirSync(join(parent, "work"));
  return join(parent, "work");
}

interface Cell {
  /** Where its processes see the build. */
  readonly work: string;
  start(scratchBytes: number): ChildProcess;
  /** Takes note that the build's files have changed. */
  refresh(): void;
}

async function cellFor(
  isolation: Isolation,
  built: string | null,
  tool: string | null,
): Promise<Cell> {
  if (process.platform !== "linux") {
    throw unavailable(
      t("it needs Linux. On Windows use WSL 2, and on macOS a Linux virtual machine."),
    );
  }
  const supervisor = await supervisorPath(reachable);
  if (supervisor === null) throw toInstall();
  if (isolation === "unprivileged") {
    if (process.getuid?.() !== 0)
      throw unavailable(t("only root can run programs as another user."));
    const work = publicFolder();
    const refresh = (): void => {
      if (built !== null) cpSync(built, work, { recursive: true });
      for (const name of ["", ...readdirSync(work, { recursive: true, encoding: "utf8" })])
        chmodSync(join(work, name), 0o755);
    };
    refresh();
    const start = (): ChildProcess => {
      return spawn(supervisor, ["unprivileged", String(processLimit()), "0"], {
        cwd: "/",
        env: { TMPDIR: tmpdir() },
        detached: true,
      });
    };
    return { work, start, refresh };
  }
  const bwrap = await findBubblewrap();
  if (bwrap === null) throw toInstall();
  const toolPaths = [
    ...(tool === null ? [] : tool === process.execPath ? [tool] : installationOf(tool)),
    ...extraPaths(),
  ];
  return {
    work: sandboxWork,
    refresh: () => undefined,
    start: (scratchBytes) =>
      startSandbox(bwrap, {
        supervisor,
        built: built ?? "",
        files: built === null ? [] : filesUnder(built),
        toolPaths,
        scratchBytes,
      }),
  };
}

function launcherIn(cell: Cell, scratch: number, idle: number): Launcher {
  const pool = supervisorPool(() => cell.start(scratch), idle);
  const env = environment();
  return (launch) =>
    pool({ ...launch, env: { ...env, ...launch.env } }).catch((error: unknown) => {
      throw error instanceof SupervisorFailure ? explained(error) : error;
    });
}

export async function confinedSite(
  isolation: Isolation,
  built: string,
  plan: Pick<Plan, "env" | "tool">,
): Promise<Site> {
  const cell = await cellFor(isolation, built, plan.tool);
  // An empty working folder stands for the supervisor's scratch space.
  const cwd = "";
  return {
    built: cell.work,
    cwd,
    launch: launcherIn(cell, scratchBytes.run, idleMilliseconds),
    async compile(step, signal) {
      const command: Command = {
        file: "/bin/sh",
        args: ["-c", buildScript, cell.work, step.file, ...step.args],
      };
      const launch = launcherIn(cell, scratchBytes.build, 0);
      const ending = await launch({
        command,
        cwd,
        env: plan.env,
        input: "",
        ...buildLimits,
        collects: true,
        signal,
      });
      if (ending.exceeded === null) writeFiles(built, ending.collected ?? []);
      cell.refresh();
      return ending;
    },
  };
}

/** Null where submissions can be confined here; otherwise why not, and what to do about it. */
export async function sandboxProblem(isolation: Isolation = "sandbox"): Promise<string | null> {
  try {
    const launch = launcherIn(await cellFor(isolation, null, null), scratchBytes.run, 0);
    const command = shellCommand("true | true");
    const { status, stderr } = await launch({
      command,
      cwd: "",
      env: {},
      input: "",
      ...buildLimits,
    });
    return status === 0 ? null : unavailable(stderr.toString().trim()).message;
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}
