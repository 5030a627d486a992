import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Answered, ViewRequest } from "../../src/model/protocol";
import { ask } from "./host";

/**
 * The latest view that the host has sent, which may still be for an earlier request. A new
 * `version` asks again. Only one question about a case is open at a time, so a slider or a live
 * search never builds up a queue.
 */
export function useView(request: ViewRequest, version = 0): Answered | null {
  const [answered, setAnswered] = useState<Answered | null>(null);
  const state = useRef<{ open: ViewRequest | null; next: ViewRequest | null }>({
    open: null,
    next: null,
  }).current;

  async function fetchView(wanted: ViewRequest): Promise<void> {
    [state.open, state.next] = [wanted, null];
    const view = await ask(wanted);
    if (state.open !== wanted) return;
    state.open = null;
    setAnswered({ request: wanted, view });
    follow();
  }

  function follow(): void {
    const { open, next } = state;
    if (next && (open?.key !== next.key || open.index !== next.index)) void fetchView(next);
  }

  useLayoutEffect(() => {
    state.next = request;
    follow();
  }, [JSON.stringify(request), version]);
  return answered;
}
