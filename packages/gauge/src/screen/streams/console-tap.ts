import { ON_BUN_OR_DENO } from '../../basics/platform'
import type { WriteHandler } from './tap'

const METHODS = [
  'log',
  'info',
  'debug',
  'warn',
  'error',
  'dir',
  'table',
  'trace',
  'group',
  'timeLog',
  'timeEnd',
  'count',
  'assert',
] as const

/** Bun's and Deno's consoles write to the descriptors themselves, so there each method has to be stood in for. */
export const consoleBypassesStreams: boolean = ON_BUN_OR_DENO

/** Returns the function that takes the taps off again. */
export function tapConsole(handler: WriteHandler): () => void {
  let active = true
  const taps = METHODS.map((name) => {
    const original = console[name] as (...args: unknown[]) => void
    const tap = (...args: unknown[]): void => {
      const write = (): void => original.apply(console, args)
      if (active) handler(['\n'], write)
      else write()
    }
    console[name] = tap
    return { name, original, tap }
  })
  return () => {
    active = false
    for (const { name, original, tap } of taps) if (console[name] === tap) console[name] = original
  }
}
