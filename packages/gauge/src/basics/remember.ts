/** Stores in a cache that starts afresh when it is full, and returns the value. */
export function remember<Value>(cache: Map<string, Value>, limit: number, key: string, value: Value): Value {
  if (cache.size >= limit) cache.clear()
  cache.set(key, value)
  return value
}
