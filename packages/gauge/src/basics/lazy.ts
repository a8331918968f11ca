/** Puts off a `require` or other set-up until its first use: load time is part of the overhead. */
export function lazy<T>(load: () => T): () => T {
  let value: T | undefined
  return () => (value ??= load())
}
