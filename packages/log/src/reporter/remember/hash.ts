/** A key of about 50 bits for a name, below the key of what holds it. The name cannot be read back from the key. */
export function keyOf(name: string, parentKey = ''): string {
  const text = `${parentKey}/${name}`
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193)
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x2c1b3c6d)
  }
  return ((high >>> 13) * 2 ** 32 + (low >>> 0)).toString(36)
}
