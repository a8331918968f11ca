import { causeOf, MAX_RELATED_ERRORS } from '../records/errors'
import type { KeptOutput } from './output/kept-output'
import type { TaskCommands } from './task-commands'

/** What a failed command printed, and the commands of the task that ran it. */
export interface ErrorOutput {
  output: KeptOutput
  source: TaskCommands
}

const outputs = new WeakMap<object, ErrorOutput>()

export function attachOutput(error: object, output: ErrorOutput): void {
  outputs.set(error, output)
}

/** The output behind a command's error, or behind an error that has a command's error among its causes. */
export function outputBehind(error: unknown): ErrorOutput | undefined {
  let each = error
  for (let depth = 0; each && !outputs.has(each) && depth < MAX_RELATED_ERRORS; depth++) each = causeOf(each)
  return outputs.get(Object(each))
}
