import { safeLines } from '@gaugekit/gauge/internal/text'

/** The end of some output, and the number of lines that came before it. */
export interface KeptOutput {
  lines: string[]
  earlier: number
}

export const MAX_BYTES = 4_000_000
export const MAX_LINES = 10_000
export const NO_OUTPUT: KeptOutput = { lines: [], earlier: 0 }

/** The end of some outputs, one after the other. */
export function joinOutputs(outputs: KeptOutput[], count = MAX_LINES): KeptOutput {
  const all = outputs.flatMap(({ lines }) => lines)
  let start = all.length
  for (let size = 0; start > 0 && all.length - start < count; start--) {
    size += (all[start - 1] as string).length + 1
    if (size > MAX_BYTES) break
  }
  return { lines: all.slice(start), earlier: outputs.reduce((sum, { earlier }) => sum + earlier, start) }
}

/** Kept output as safe lines to print, after a count of the lines that were not kept. */
export function outputLinesOf(output: KeptOutput | undefined): string[] {
  if (!output) return []
  const { earlier, lines } = output
  const count = earlier > 0 ? [`... ${earlier} earlier ${earlier === 1 ? 'line' : 'lines'}`] : []
  return [...count, ...lines.flatMap(safeLines)]
}
