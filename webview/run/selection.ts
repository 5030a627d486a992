import { useReducer, useRef } from "preact/hooks";
import type { RunListing } from "../../src/model/protocol";
import { smallestFailure } from "../../src/model/report";
import type { Choice, Tab } from "../host/connection";
import { recall, remember } from "../host/host";

export interface Selection extends Pick<Choice, "tab" | "step"> {
  /** −1 while no case has anything to show. */
  readonly index: number;
  readonly chooseCase: (index: number) => void;
  readonly chooseTab: (tab: Tab) => void;
  readonly chooseStep: (step: number) => void;
}

/** The smallest failure; else an unfinished search; else the case last looked at, or the first. */
function suggestedCase({ cases, title }: RunListing): number {
  const failure = smallestFailure(cases.flatMap(({ report }) => report ?? []));
  if (failure) return cases.findIndex(({ report }) => report === failure);
  const { choice } = recall();
  const candidates = [
    cases.findIndex(({ report, updates }) => !report && updates > 0),
    cases.findIndex(
      ({ report, name }) => report && choice?.title === title && choice.name === name,
    ),
    cases.findLastIndex(({ report, updates }) => report && updates > 0),
    cases.findIndex(({ report }) => report),
  ];
  return candidates.find((index) => index >= 0) ?? -1;
}

let loading = true;

/** `select` is a new object each time that the host shows a run. */
export function useSelection(run: RunListing, select: { index?: number }): Selection {
  const { title, cases } = run;
  const [, update] = useReducer<number, null>((count) => count + 1, 0);
  const state = useRef<{ select?: object; choice?: Choice }>({}).current;
  if (state.select !== select) {
    const { choice } = recall();
    const asked = select.index === undefined ? undefined : cases.at(select.index);
    // What the user chose holds for one run, and for that run again after a reload.
    const reloaded = loading && choice?.title === title && cases.some(({ report }) => report);
    const restored = reloaded && (!asked || asked.name === choice.name) ? choice : undefined;
    state.choice = restored ?? (asked && { title, name: asked.name });
    state.select = select;
    loading = false;
  }
  const chosen = cases.findIndex(({ name }) => name === state.choice?.name);
  const index = chosen >= 0 ? chosen : suggestedCase(run);
  const { tab, step } = (chosen >= 0 && state.choice) || {};
  const choose = (choice: Choice): void => {
    state.choice = choice;
    remember({ choice });
    update(null);
  };
  return {
    index,
    tab,
    step,
    chooseCase(next) {
      // A failing case opens on its cause; among passing ones the same view carries over.
      const carried = cases[next].report?.verdict === "passed" ? tab : undefined;
      choose({ title, name: cases[next].name, tab: carried });
    },
    chooseTab: (next) => choose({ title, name: cases[index].name, tab: next, step }),
    chooseStep: (next) => choose({ title, name: cases[index].name, tab: "replay", step: next }),
  };
}
