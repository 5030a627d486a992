/** Every message costs the editor's window milliseconds, and a run has news of every case. */
const gatheringMilliseconds = 60;

export interface Bundler<T> {
  add(item: T): void;
  /** Sends what has gathered, without waiting for more. */
  flush(): void;
}

export function bundler<T>(send: (items: T[]) => void): Bundler<T> {
  const gathered: T[] = [];
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    if (gathered.length > 0) send(gathered.splice(0));
  };
  return {
    add(item) {
      if (gathered.push(item) === 1) timer = setTimeout(flush, gatheringMilliseconds);
    },
    flush,
  };
}
