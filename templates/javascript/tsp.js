// ---- The travelling salesman problem ----

/** The cities are 0, 1, ..., n - 1. City i is drawn at (cityX[i], cityY[i]). */
const n = readNumber();
const cityX = [];
const cityY = [];

/** Your answer: tour[k] is the city visited k-th. It is -1 until you set it. */
const tour = new Array(n).fill(-1);

const metric = readWord();
if (!["real", "round", "ceil", "matrix"].includes(metric)) {
  stop("The input should name a metric here: " + metric);
}
for (let i = 0; i < n; i++) {
  cityX.push(readNumber());
  cityY.push(readNumber());
}

const distances = [];
if (metric === "matrix") {
  for (let i = 0; i < n; i++) distances.push(Float64Array.from({ length: n }, readNumber));
}

/** The distance between cities i and j. Not every instance measures it by a straight line. */
function distance(i, j) {
  if (!(i >= 0 && i < n && j >= 0 && j < n)) {
    throw new RangeError(`distance(${i}, ${j}): the cities are 0 to ${n - 1}`);
  }
  if (distances.length > 0) return distances[i][j];
  const dx = cityX[i] - cityX[j];
  const dy = cityY[i] - cityY[j];
  const straight = Math.sqrt(dx * dx + dy * dy);
  if (metric === "real") return straight;
  return metric === "round" ? Math.floor(straight + 0.5) : Math.ceil(straight);
}

/** Optional: call it as you add each city, and the replay follows your order. */
function reportStep(city) {
  report(`step ${numberText(city)}`);
}

function writeAnswer() {
  report(Array.from(tour, numberText).join("\n"));
}

module.exports.n = n;
module.exports.cityX = cityX;
module.exports.cityY = cityY;
module.exports.tour = tour;
module.exports.distance = distance;
module.exports.reportStep = reportStep;
