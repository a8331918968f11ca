import { setHidden } from '@gaugekit/gauge/internal/basics'

/** Node's own frames, and those in this library's files. In a bundle, ours cannot be told from the program's. */
const LIBRARY_FRAME =
  /(?:at |async |\()node:|\((?:<anonymous>|index \d+)\)$|[\\/](?:log|gauge)[\\/](?:dist[\\/])?(?:chunks|entry|internal)[\\/][\w-]+\.m?js:/

/** The lines of a stack that name the program's own code. */
export function ownFramesOf(stack: string): string[] {
  return stack.split('\n').filter((line) => line.startsWith('    at ') && !LIBRARY_FRAME.test(line))
}

/**
 * Makes an error at the program's call, in case the work fails later, when the stack is only Node's and ours.
 * `finishError` then words it.
 */
export function errorAtCall<Made extends Error>(error: Made, method: (...args: never[]) => unknown): Made {
  Error.captureStackTrace(error, method)
  return error
}

export function finishError<Made extends Error>(error: Made, message: string): Made {
  const frames = String(error.stack).replace(/^.*/, '')
  setHidden(error, 'message', message)
  error.stack = `${error.name}: ${message}${frames}`
  return error
}

/** Gives an error of ours the program's frames from `site`, an Error that was made during the program's call. */
export function placeAt<Made extends Error>(site: Error, error: Made): Made {
  error.stack = [`${error.name}: ${error.message}`, ...ownFramesOf(String(site.stack))].join('\n')
  return error
}
