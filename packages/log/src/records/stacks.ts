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
  Object.defineProperty(error, 'message', { value: message, writable: true, configurable: true })
  error.stack = `${error.name}: ${message}${frames}`
  return error
}
