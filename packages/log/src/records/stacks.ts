import { setHidden } from '@gaugekit/gauge/internal/basics'

/** Matches Node's own frames, and those in this library's files. In a bundle, our frames look like the user's. */
const LIBRARY_FRAME =
  /(?:at |async |\()node:|\((?:<anonymous>|index \d+)\)$|[\\/](?:log|gauge)[\\/](?:dist[\\/])?(?:chunks|entry|internal)[\\/][\w-]+\.m?js:/

/** The lines of a stack that name the user's own code. */
export function ownFramesOf(stack: string): string[] {
  return stack.split('\n').filter((line) => line.startsWith('    at ') && !LIBRARY_FRAME.test(line))
}

/**
 * Gives an error the stack of the user's call. If the work fails later, the stack has only Node's frames and ours.
 * `finishError` then adds the message.
 */
export function errorAtCall<Made extends Error>(error: Made, method: (...args: never[]) => unknown): Made {
  Error.captureStackTrace(error, method)
  return error
}

export function finishError<Made extends Error>(error: Made, message: string): Made {
  const frames = ownFramesOf(String(error.stack))
  setHidden(error, 'message', message)
  error.stack = [`${error.name}: ${message}`, ...frames].join('\n')
  return error
}

/** Gives our error the user's frames from `site`, which is an Error that was made during the user's call. */
export function placeAt<Made extends Error>(site: Error, error: Made): Made {
  error.stack = [`${error.name}: ${error.message}`, ...ownFramesOf(String(site.stack))].join('\n')
  return error
}
