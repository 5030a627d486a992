// A tour does not say where its program began, or which way it went.
import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import { isElement } from "../../rule/moves";
import type { Move, Reading } from "../../rule/rule";
import { placesIn } from "./tour";

export interface TourStart {
  /** A place in the tour. */
  readonly start: number;
  readonly direction: number;
}

interface Visits {
  readonly cities: number[];
  readonly visited: Uint8Array;
}

/** A rule that visits one city after another. */
interface Visiting<State> {
  allows(state: State, move: Move): boolean;
  make(state: State, move: Move): void;
  /** The start and direction from which the tour follows the rule longest. */
  bestStart(fresh: State, tour: Answer): TourStart;
}

const asWritten: TourStart = { start: 0, direction: 1 };
/** A reading with this many wrong moves explains nothing. */
const hopeless = 20;

export function cityAt(tour: Answer, { start, direction }: TourStart, step: number): number {
  return tour[(tour.length + start + direction * step) % tour.length];
}

export function readFrom(city: number): string {
  return t("Your tour fits the algorithm best when read from city {city}.", { city });
}

/**
 * Nearly every program stores its tour in the order of its steps. After one slip, a reading that
 * begins past the slip gets further, and ends by blaming a move that was right. So another reading
 * counts only if it has no wrong move, or far fewer.
 */
function likeliestStart<State extends Visits>(
  rule: Visiting<State>,
  fresh: State,
  tour: Answer,
): TourStart {
  const wrongMoves = (from: TourStart, most: number): number => {
    const state = { ...fresh, cities: [], visited: new Uint8Array(tour.length) };
    let count = 0;
    for (let step = 0; step < tour.length && count < most; step++) {
      const move = [cityAt(tour, from, step)];
      if (!rule.allows(state, move)) count++;
      rule.make(state, move);
    }
    return count;
  };
  const best = rule.bestStart(fresh, tour);
  if (best.start === 0 && best.direction === 1) return asWritten;
  const wrong = wrongMoves(best, hopeless);
  if (wrong === 0) return best;
  const farMore = 2 * wrong + 4;
  return wrong < hopeless && wrongMoves(asWritten, farMore) === farMore ? best : asWritten;
}

/** Reads a tour city by city. */
export function readInOrder<State extends Visits>(
  rule: Visiting<State>,
  state: State,
  tour: Answer,
): Reading {
  const size = state.visited.length;
  const whole = placesIn(size, tour) !== null;
  const from = whole ? likeliestStart(rule, state, tour) : asWritten;
  return {
    moves() {
      const step = state.cities.length;
      const city = whole ? cityAt(tour, from, step) : tour[step % size];
      return isElement(city, size) && !state.visited[city] ? [[city]] : [];
    },
    safe: () => true,
    remark() {
      const city = tour[from.start];
      if (from.direction > 0) return from.start > 0 ? readFrom(city) : null;
      return t("Your tour fits the algorithm best when read backwards from city {city}.", { city });
    },
  };
}
