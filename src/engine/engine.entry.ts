// The process that does all of the extension's long work.
// Its arguments are the display language, and `trusted` or `restricted`.
import { Worker } from "node:worker_threads";
import { asUserError } from "../files/failure";
import { speak } from "../files/translations";
import { MissingToolchain } from "../run/build";
import { calls } from "./calls";
import type { Job } from "./job";
import type {
  Arguments,
  Call,
  CallName,
  Events,
  Fault,
  FromEngine,
  Results,
  ToEngine,
} from "./messages";

const handlers: {
  [Name in CallName]: (
    args: Arguments[Name],
    job: Job<Events[Name]>,
  ) => Results[Name] | Promise<Results[Name]>;
} = calls;
const running = new Map<number, AbortController>();

function send<Name extends CallName>(message: FromEngine<Name>): void {
  if (process.connected) process.send?.(message);
}

function faultOf(error: unknown): Fault {
  if (error instanceof MissingToolchain) {
    return { kind: "toolchain", reason: error.reason, language: error.language };
  }
  const known = asUserError(error);
  if (known) return { kind: "user", reason: known.reason, place: known.place };
  return { kind: "bug", stack: (error instanceof Error ? error.stack : null) ?? String(error) };
}

async function answer<Name extends CallName>({ id, name, args }: Call<Name>): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const emit = (event: Events[Name]): void => send<Name>({ id, kind: "event", event });
    const result = await handlers[name](args, { signal: controller.signal, emit });
    send<Name>({ id, kind: "result", result });
  } catch (error) {
    if (!controller.signal.aborted) send({ id, kind: "fault", fault: faultOf(error) });
  } finally {
    running.delete(id);
  }
}

/** A thread of its own, because a computation on the main one would never hear `disconnect`. */
function dieWithParent(): void {
  const watch = `setInterval(() => {
    try { process.kill(${process.ppid}, 0); } catch { process.kill(process.pid, "SIGKILL"); }
  }, 500);`;
  new Worker(watch, { eval: true }).unref();
  process.on("disconnect", () => {
    for (const controller of running.values()) controller.abort();
    process.exit();
  });
}

speak(process.argv[2]);
dieWithParent();
process.on("message", (message: ToEngine) => {
  if (message.kind === "call") {
    void answer(message);
    return;
  }
  running.get(message.id)?.abort();
  send({ id: message.id, kind: "cancelled" });
});
