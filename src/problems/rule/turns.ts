import { pick, risingOrder } from "../order";

/** Elements that take their turn by rising key, in any order among equal keys. */
export class Turns {
  private order: Int32Array;
  private readonly done: Uint8Array;
  /** Everything before this place in the order is done. */
  private front = 0;
  private taken = 0;

  constructor(private readonly keys: Float64Array) {
    this.order = risingOrder(keys);
    this.done = new Uint8Array(keys.length);
  }

  /** Before any turn is taken: lists equal keys in this order. */
  prefer(elements: Int32Array): void {
    this.order = risingOrder(pick(this.keys, elements)).map((place) => elements[place]);
  }

  /** One of the elements that are due, or −1 at the end. */
  get next(): number {
    return this.front < this.order.length ? this.order[this.front] : -1;
  }

  /** No element of the next key has had its turn yet. */
  get betweenKeys(): boolean {
    const { order, keys, front } = this;
    if (front > 0 && keys[order[front - 1]] === keys[this.next]) return false;
    return this.taken === front;
  }

  *due(): Generator<number> {
    const { order, keys, done } = this;
    const key = keys[this.next];
    for (let place = this.front; place < order.length && keys[order[place]] === key; place++) {
      if (!done[order[place]]) yield order[place];
    }
  }

  /** Several times quicker than going through `due`. */
  someDue(holds: (element: number) => boolean): boolean {
    const { order, keys, done } = this;
    const key = keys[this.next];
    for (let place = this.front; place < order.length && keys[order[place]] === key; place++) {
      if (!done[order[place]] && holds(order[place])) return true;
    }
    return false;
  }

  isDone(element: number): boolean {
    return this.done[element] === 1;
  }

  isDue(element: number): boolean {
    return !this.done[element] && this.keys[element] === this.keys[this.next];
  }

  take(element: number): void {
    this.done[element] = 1;
    this.taken++;
    while (this.front < this.order.length && this.done[this.order[this.front]]) this.front++;
  }

  /** Takes back the last turn. */
  giveBack(element: number): void {
    this.done[element] = 0;
    this.taken--;
    const { order, keys } = this;
    for (let place = this.front - 1; place >= 0 && keys[order[place]] >= keys[element]; place--) {
      if (order[place] !== element) continue;
      this.front = place;
      return;
    }
  }
}

/** Keys under which the largest value comes first. They stay whole, which sorts fastest. */
export function falling(values: Float64Array): Float64Array {
  const largest = values.reduce((a, b) => Math.max(a, b), 0);
  return values.map((value) => largest - value);
}
