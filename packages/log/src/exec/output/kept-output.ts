import type { KeptOutput } from '../../tasks/life/ending'

export const MOST_BYTES = 4_000_000
export const MOST_LINES = 10_000
export const NO_OUTPUT: KeptOutput = { lines: [], earlier: 0 }

/** The end of some outputs, one after the other. */
export function joinOutputs(outputs: KeptOutput[], count = MOST_LINES): KeptOutput {
  const all = outputs.flatMap(({ lines }) => lines)
  let start = all.length
  for (let size = 0; start > 0 && all.length - start < count; start--) {
    size += (all[start - 1] as string).length + 1
    if (size > MOST_BYTES) break
  }
  return { lines: all.slice(start), earlier: outputs.reduce((sum, { earlier }) => sum + earlier, start) }
}
