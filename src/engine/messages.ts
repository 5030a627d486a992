import type { Place } from "../model/user-error";
import type { calls } from "./calls";
import type { Job } from "./job";

type Calls = typeof calls;
export type CallName = keyof Calls;

export type Arguments = { [Name in CallName]: Parameters<Calls[Name]>[0] };
export type Results = { [Name in CallName]: Awaited<ReturnType<Calls[Name]>> };
export type Events = {
  [Name in CallName]: Calls[Name] extends (args: never, job: Job<infer Event>) => unknown
    ? Event
    : never;
};

export interface Call<Name extends CallName = CallName> {
  readonly kind: "call";
  readonly id: number;
  readonly name: Name;
  readonly args: Arguments[Name];
}

export type ToEngine = Call | { readonly kind: "cancel"; readonly id: number };

/** An error in a form that crosses between processes. */
export type Fault =
  | { readonly kind: "user"; readonly reason: string; readonly place: Place }
  | { readonly kind: "toolchain"; readonly reason: string; readonly language: string }
  | { readonly kind: "bug"; readonly stack: string };

export type FromEngine<Name extends CallName = CallName> = { readonly id: number } & (
  | { readonly kind: "event"; readonly event: Events[Name] }
  | { readonly kind: "result"; readonly result: Results[Name] }
  | { readonly kind: "fault"; readonly fault: Fault }
  /** The engine has heard the cancellation, so it is not stuck in a computation. */
  | { readonly kind: "cancelled" }
);
