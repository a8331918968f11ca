import { whenAborted } from '@gaugekit/gauge/internal/basics'

let lastTurn: Promise<unknown> = Promise.resolve()

/** Waits until no other command has the terminal, or for an abort. Gives the function that hands it on. */
export async function takeTerminal(signal: AbortSignal, suspend: () => () => void): Promise<() => void> {
  const before = lastTurn
  let handOn = (): void => {}
  const own = new Promise<void>((resolve) => {
    handOn = resolve
  })
  lastTurn = before.then(() => own)
  await new Promise<unknown>((resolve) => {
    if (signal.aborted) resolve(undefined)
    void before.then(whenAborted(signal, () => resolve(undefined))).then(resolve)
  })
  if (signal.aborted) return handOn
  const resume = suspend()
  return () => {
    resume()
    handOn()
  }
}
