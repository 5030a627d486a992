import { t } from "@vscode/l10n";
import { fork, type ChildProcess } from "node:child_process";
import { EventEmitter } from "node:events";
import { productPath } from "../files/locations";
import { UserError } from "../model/user-error";
import type { Arguments, Call, CallName, Events, Fault, FromEngine, Results } from "./messages";

/** An engine that takes longer than this to hear a cancellation is killed and replaced. */
const patienceMilliseconds = 1000;

export interface EngineOptions {
  readonly language: string;
  /** These two are asked at each start, so that a restart picks up a change. */
  readonly trusted: () => boolean;
  readonly environment: () => Readonly<Record<string, string>>;
  readonly log: (text: string) => void;
}

export interface CallOptions<Name extends CallName> {
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: Events[Name]) => void;
}

/** A language's compiler or interpreter is not installed. */
export class NoToolchain extends UserError {
  constructor(
    reason: string,
    readonly language: string,
  ) {
    super(reason);
  }
}

export class Cancelled extends Error {}

function errorOf(fault: Fault): Error {
  if (fault.kind === "user") return new UserError(fault.reason, fault.place);
  if (fault.kind === "toolchain") return new NoToolchain(fault.reason, fault.language);
  return Object.assign(new Error(fault.stack.split("\n")[0]), { stack: fault.stack });
}

/** The engine as its parent sees it. The process starts with the first call. */
export class Engine {
  private child: ChildProcess | null = null;
  private lastId = 0;
  private readonly unanswered = new Map<number, Call>();
  /** Emits each message under the id of its call. */
  private readonly replies = new EventEmitter();

  constructor(private readonly options: EngineOptions) {}

  /** A cancelled call rejects at once with `Cancelled`, whatever the engine is doing. */
  call<Name extends CallName>(
    name: Name,
    args: Arguments[Name],
    { signal, onEvent }: CallOptions<Name> = {},
  ): Promise<Results[Name]> {
    if (signal?.aborted) return Promise.reject(new Cancelled());
    const call: Call<Name> = { kind: "call", id: ++this.lastId, name, args };
    return new Promise((resolve, reject) => {
      const settle = (): void => {
        this.unanswered.delete(call.id);
        this.replies.removeAllListeners(String(call.id));
        signal?.removeEventListener("abort", abort);
      };
      const abort = (): void => {
        settle();
        this.cancel(call.id);
        reject(new Cancelled());
      };
      signal?.addEventListener("abort", abort);
      this.replies.on(String(call.id), (reply: FromEngine<Name>) => {
        if (reply.kind === "event") return onEvent?.(reply.event);
        settle();
        if (reply.kind === "result") resolve(reply.result);
        else reject(reply.kind === "fault" ? errorOf(reply.fault) : new Cancelled());
      });
      this.unanswered.set(call.id, call);
      this.process().send(call);
    });
  }

  /** Replaces the process. Calls are safe to repeat, so the new one gets those still unanswered. */
  restart(): void {
    this.child?.kill("SIGKILL");
    this.child = null;
    for (const call of this.unanswered.values()) this.process().send(call);
  }

  dispose(): void {
    this.child?.kill("SIGKILL");
    this.child = null;
    for (const id of this.unanswered.keys()) this.deliver({ id, kind: "cancelled" });
  }

  private deliver(reply: FromEngine): void {
    this.replies.emit(String(reply.id), reply);
  }

  private cancel(id: number): void {
    const { child } = this;
    if (!child) return;
    const timer = setTimeout(() => {
      this.replies.removeAllListeners(String(id));
      if (this.child === child) this.restart();
    }, patienceMilliseconds);
    this.replies.once(String(id), () => clearTimeout(timer));
    child.send({ kind: "cancel", id });
  }

  private process(): ChildProcess {
    if (this.child) return this.child;
    const { language, trusted, environment, log } = this.options;
    const child = fork(
      productPath("dist", "engine.js"),
      [language, trusted() ? "trusted" : "restricted"],
      {
        env: { ...process.env, ...environment(), ELECTRON_RUN_AS_NODE: "1" },
        execArgv: [],
        serialization: "advanced",
        stdio: ["ignore", "ignore", "pipe", "ipc"],
      },
    );
    const lost = (cause: string): void => {
      if (this.child !== child) return;
      this.child = null;
      const reason = t("AlgoLab's background process stopped ({cause}). Try again.", { cause });
      const fault: Fault = { kind: "user", reason, place: {} };
      for (const id of this.unanswered.keys()) this.deliver({ id, kind: "fault", fault });
    };
    child.stderr?.setEncoding("utf8").on("data", log);
    child.on("message", (reply: FromEngine) => this.deliver(reply));
    child.on("error", (error) => lost(error.message));
    child.on("exit", (status, signal) => lost(String(signal ?? status)));
    return (this.child = child);
  }
}
