// ---- A tour to search on ----

/** City i is tour[position[i]]. */
const position = new Array(n).fill(0);
const best = { tour: [], length: Infinity };

/** Sets tour[k] and keeps position[] in step. */
function placeCity(k, city) {
  tour[k] = city;
  position[city] = k;
}

function makeRandomTour() {
  for (let k = 0; k < n; k++) tour[k] = k;
  shuffle(tour);
  for (let k = 0; k < n; k++) position[tour[k]] = k;
}

function nextCity(a) {
  return tour[position[a] === n - 1 ? 0 : position[a] + 1];
}

function previousCity(a) {
  return tour[position[a] === 0 ? n - 1 : position[a] - 1];
}

function tourLength() {
  let length = 0;
  for (let k = 0; k < n; k++) length += distance(tour[k], tour[(k + 1) % n]);
  return length;
}

/** Reverses the tour from position `left` to position `right`, or the rest if that is shorter. */
function reverse(left, right) {
  let count = ((right - left + n) % n) + 1;
  if (2 * count > n) [left, right, count] = [(right + 1) % n, (left + n - 1) % n, n - count];
  for (; count > 1; count -= 2) {
    const first = tour[left];
    placeCity(left, tour[right]);
    placeCity(right, first);
    if (++left === n) left = 0;
    if (--right < 0) right = n - 1;
  }
}

/**
 * Replaces the edges (a, b) and (c, d) by (a, c) and (b, d). Either b and d come after a and c,
 * or both come before. Afterwards the tour may run the other way round.
 */
function twoOptMove(a, b, c, d) {
  if (a === c) throw new Error("twoOptMove: a and c are the same city.");
  if (b === nextCity(a) && d === nextCity(c)) reverse(position[b], position[c]);
  else if (a === nextCity(b) && c === nextCity(d)) reverse(position[a], position[d]);
  else throw new Error("twoOptMove: b and d must both come after a and c, or both before.");
}

/** Remembers the tour if its length is the least so far. */
function keepIfBest(length) {
  if (length >= best.length) return;
  best.tour = tour.slice();
  best.length = length;
}

/** Goes back to the tour that keepIfBest remembered. */
function restoreBest() {
  best.tour.forEach((city, k) => placeCity(k, city));
}

// ---- Neighbour lists and noise ----

/** neighbors[a][0] is the city nearest to a, neighbors[a][1] the next. */
const neighbors = [];

/** Lists each city's `count` nearest cities, and any further ones within `radius` (0 for none). */
function findNeighbors(count, radius) {
  for (let a = 0; a < n; a++) {
    const away = Array.from({ length: n }, (_, b) => distance(a, b));
    neighbors[a] = [...away.keys()]
      .filter((b) => b !== a)
      .sort((b, c) => away[b] - away[c])
      .filter((b, rank) => rank < count || (radius > 0 && away[b] <= radius));
  }
}

/** A city from a's list. The nearer ones come up more often. */
function randomNeighbor(a) {
  if (neighbors[a].length === 0) return a;
  const u = randomUnit();
  return neighbors[a][Math.floor(u * u * neighbors[a].length)];
}

/** A normal random number with mean 0 and standard deviation 1 (Box-Muller). */
function randomGaussian() {
  const size = Math.sqrt(-2 * Math.log(1 - randomUnit()));
  return size * Math.cos(2 * Math.PI * randomUnit());
}

// ---- Reports for the live view. They grow rarer as the search goes on, and so cost little. ----

const live = { count: 0, due: 0, lastCurve: 0, accepted: 0, curves: 0, moves: 0, least: Infinity };
let unwritten = [];

function snapshot() {
  report([...unwritten, `snapshot ${live.count} ${tour.join(" ")}`].join("\n"));
  unwritten = [];
}

function stride() {
  return Math.floor(2 * live.count ** (2 / 3));
}

/** Reports four trials in a row, starting if it can with an uphill move that could go either way. */
function sample(length, delta, control, accepted) {
  const { count, least } = live;
  if (live.moves === 0) {
    const telling = delta > 0 && delta < 2 * control;
    if (!telling && count < live.due + 30) return;
    const rate = live.accepted / (count - live.lastCurve);
    unwritten.push(`curve ${count} ${length} ${least} ${control} ${rate.toFixed(3)}`);
    if (live.curves++ % 4 === 0) snapshot();
    live.lastCurve = count;
    live.accepted = 0;
    live.moves = 4;
  }
  unwritten.push(`move ${count} ${length} ${least} ${delta} ${control} ${accepted ? 1 : 0}`);
  if (--live.moves === 0) live.due = count + stride();
}

/**
 * Call it in every trial, once you have decided and before you change anything.
 * `control` is the temperature, threshold, level, margin or demon that you decided by.
 */
function reportTrial(length, delta, control, accepted) {
  if (accepted) live.accepted++;
  if (length < live.least) live.least = length;
  if (++live.count >= live.due) sample(length, delta, control, accepted);
}

/** Call it after each larger step of a search, such as a start or a kick. */
function reportRound(length) {
  if (length < live.least) live.least = length;
  if (++live.count < live.due) return;
  unwritten.push(`curve ${live.count} ${length} ${live.least}`);
  snapshot();
  live.due = live.count + Math.floor(stride() / 2);
}

/** Call it after each move of a tabu search, with the city that the move bars. */
function reportTabuMove(length, city) {
  const record = length <= live.least ? 1 : 0;
  if (live.count < 500) unwritten.push(`move ${live.count + 1} ${city} ${record}`);
  reportRound(length);
}

process.on("exit", () => report(unwritten.join("\n")));

Object.assign(module.exports, {
  position,
  placeCity,
  makeRandomTour,
  nextCity,
  previousCity,
  tourLength,
  twoOptMove,
  keepIfBest,
  restoreBest,
  neighbors,
  findNeighbors,
  randomNeighbor,
  randomGaussian,
  reportTrial,
  reportRound,
  reportTabuMove,
});
