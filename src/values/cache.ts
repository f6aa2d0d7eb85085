import { checkStack } from "./stack";

/** Computes on first use. With a `require` inside, this is how a heavy module stays out of start-up. */
export function lazy<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= (checkStack(), compute()));
}

/** Remembers a pure function's results, and starts afresh when it holds `capacity` of them. */
export function memoize<Result>(compute: (key: string) => Result, capacity = 500): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= capacity) results.clear();
      results.set(key, (result = compute(key)));
    }
    return result;
  };
}
