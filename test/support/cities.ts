import fc from "fast-check";

export function citiesAt(points, metric = "real") {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
  return { problem: "tsp", size: points.length, metric, x, y, matrix: null };
}

/** Cities on a small grid, so that equal distances and duplicates are common. */
export function tiedCities(minLength, maxLength) {
  const points = fc.array(fc.tuple(fc.nat(8), fc.nat(8)), { minLength, maxLength });
  return fc.tuple(points, fc.constantFrom("real", "round")).map((both) => citiesAt(...both));
}
