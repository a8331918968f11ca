import { MOST_RELATED } from '../../records/errors'
import { causeOf } from '../contract/aborts'
import type { KeptOutput } from './ending'

/** What a failed command printed. Its task shows that only if it fails too. */
export interface CommandOutput {
  output: KeptOutput
  source: { hasShownOutput: boolean; isOver: boolean }
}

const outputs = new WeakMap<object, CommandOutput>()

export function attachOutput(error: object, output: CommandOutput): void {
  outputs.set(error, output)
}

/** The output that has to go with an error, because no task has shown it. `except` is about to show its own. */
export function unshownOutputOf(error: unknown, except?: unknown): KeptOutput | undefined {
  const { output, source } = outputs.get(carrierOf(error)) ?? {}
  return source?.hasShownOutput || source === except || !output?.lines.length ? undefined : output
}

/** The same, if the command has no task that could still show it. It is given once. */
export function takeStrayOutputOf(error: unknown): KeptOutput | undefined {
  if (!outputs.get(carrierOf(error))?.source.isOver) return undefined
  const output = unshownOutputOf(error)
  forgetOutputOf(error)
  return output
}

export function forgetOutputOf(error: unknown): void {
  outputs.delete(carrierOf(error))
}

/** The error, or the cause of it that is a command's. */
function carrierOf(error: unknown): object {
  let each = error
  for (let depth = 0; each && !outputs.has(each) && depth < MOST_RELATED; depth++) each = causeOf(each)
  return Object(each)
}
