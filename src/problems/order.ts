/** 0, 1, …, count − 1. */
export function indices(count: number): Int32Array {
  const list = new Int32Array(count);
  for (let index = 0; index < count; index++) list[index] = index;
  return list;
}

/** The values at these places, in their order. */
export function pick(values: ArrayLike<number>, places: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(places.length);
  for (let index = 0; index < places.length; index++) picked[index] = values[places[index]];
  return picked;
}

/** The places of the keys from the smallest key up; equal keys keep their order. */
export function risingOrder(keys: Float64Array): Int32Array {
  const count = keys.length;
  let order = indices(count);
  let largest = 0;
  let whole = count > 256;
  for (let index = 0; whole && index < count; index++) {
    whole = keys[index] >>> 0 === keys[index];
    largest = Math.max(largest, keys[index]);
  }
  if (!whole) return order.sort((a, b) => keys[a] - keys[b] || a - b);

  // Whole keys, the usual case, take a radix sort.
  const bits = 11;
  const mask = (1 << bits) - 1;
  let spare: Int32Array = new Int32Array(count);
  for (let shift = 0; shift < 32 && largest >>> shift > 0; shift += bits) {
    const start = new Int32Array(mask + 2);
    for (let index = 0; index < count; index++) start[((keys[index] >>> shift) & mask) + 1]++;
    for (let digit = 0; digit <= mask; digit++) start[digit + 1] += start[digit];
    for (let index = 0; index < count; index++) {
      spare[start[(keys[order[index]] >>> shift) & mask]++] = order[index];
    }
    [order, spare] = [spare, order];
  }
  return order;
}
