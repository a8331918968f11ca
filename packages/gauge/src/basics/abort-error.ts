/** Makes an error with the name and the code of Node's own AbortError. */
export function abortError(message: string, cause?: unknown): Error {
  const error = new Error(message, cause === undefined ? {} : { cause })
  return Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' })
}
