import { boxAround, longerSide, selectPoints, snapToGrid } from "../points";
import type { TspInstance } from "./instance";

export function selectCities(instance: TspInstance, cities: readonly number[]): TspInstance {
  const size = cities.length;
  const whole = instance.matrix;
  const matrix =
    whole &&
    new Float64Array(size * size).map(
      (_, cell) => whole[cities[Math.floor(cell / size)] * instance.size + cities[cell % size]],
    );
  return { ...instance, ...selectPoints(instance, cities), size, matrix };
}

const roundSides = [5, 10, 20, 50, 100, 1000];

/** Each is smaller, whole where the instance is not, or moved to the origin: shrinking ends. */
export function* simplifyCities(instance: TspInstance): Iterable<TspInstance> {
  const { size, x, y, matrix } = instance;
  if (matrix) {
    const longest = matrix.reduce((a, b) => Math.max(a, b));
    for (const side of roundSides.filter((side) => side < longest)) {
      yield { ...instance, matrix: matrix.map((value) => Math.ceil((value * side) / longest)) };
    }
    return;
  }
  const box = boxAround(instance);
  const span = longerSide(box);
  const whole = x.every(Number.isInteger) && y.every(Number.isInteger);
  const places = (points: Pick<TspInstance, "x" | "y">): number =>
    new Set(Array.from({ length: size }, (_, city) => `${points.x[city]} ${points.y[city]}`)).size;
  const distinct = places(instance);
  for (const side of roundSides.filter((side) => side < span || !whole)) {
    const points = snapToGrid(instance, side);
    // Cities that fall on one another would make a picture that nobody can read.
    if (places(points) === distinct) yield { ...instance, ...points };
  }
  if (whole && (box.left !== 0 || box.bottom !== 0)) {
    yield { ...instance, ...snapToGrid(instance, span) };
  }
}
