import { checkFunction } from './invalid'

/** Runs a callback, sync or async, between `begin` and the function that `begin` returns. */
export function during<Result>(begin: () => () => void, callback: () => Result): Result {
  checkFunction('callback', callback)
  const end = begin()
  let result: Result
  try {
    result = callback()
  } catch (error) {
    end()
    throw error
  }
  if (isPromiseLike(result)) return Promise.resolve(result).finally(end) as Result
  end()
  return result
}

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}
