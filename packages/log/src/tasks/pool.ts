import { isAsyncIterable } from './source'

/**
 * Runs a job for each value, pulling one only when there is room for it. After the first error or an
 * abort it starts nothing new, waits for what runs, and rejects with that error.
 */
export async function runPool(
  values: Iterable<unknown> | AsyncIterable<unknown>,
  job: (value: unknown, fail: (error: unknown) => void) => Promise<void>,
  concurrency: number,
  signal: AbortSignal | undefined,
): Promise<void> {
  signal?.throwIfAborted()
  const isAsync = isAsyncIterable(values)
  const iterator = isAsync ? values[Symbol.asyncIterator]() : values[Symbol.iterator]()
  let failure: { error: unknown } | undefined
  let source = 'ready' as 'ready' | 'pulling' | 'spent'
  let running = 0
  let wake = (): void => {}

  const nextWake = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve
    })
  const fail = (error: unknown): void => {
    failure ??= { error }
    wake()
  }
  const leave = (): void => {
    running--
    wake()
  }
  const receive = (result: IteratorResult<unknown>): void => {
    source = result.done ? 'spent' : 'ready'
    if (!result.done && !failure) {
      running++
      job(result.value, fail).then(leave, (error) => {
        fail(error)
        leave()
      })
    }
    wake()
  }
  const sourceFailed = (error: unknown): void => {
    source = 'spent'
    fail(error)
  }
  const pull = (): void => {
    source = 'pulling'
    try {
      const result = iterator.next()
      if (isAsync) Promise.resolve(result).then(receive).catch(sourceFailed)
      else receive(result as IteratorResult<unknown>)
    } catch (error) {
      sourceFailed(error)
    }
  }
  const onAbort = (): void => fail(signal?.reason)

  signal?.addEventListener('abort', onAbort)
  while (running > 0 || (source !== 'spent' && !failure)) {
    if (source === 'ready' && !failure && running < concurrency) pull()
    else await nextWake()
  }
  signal?.removeEventListener('abort', onAbort)
  if (!failure) return

  // The first error is the one to report, and a source that is stuck in a pull is not waited for.
  const closing = source === 'spent' ? undefined : (async () => iterator.return?.())().catch(() => {})
  if (source === 'ready') await closing
  throw failure.error
}
