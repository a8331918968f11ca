import { abortError } from '../basics/abort-error'
import { attempt } from '../basics/attempt'
import { checkFunction } from '../basics/invalid'
import { node } from '../basics/node'
import { registry } from '../contract/registry'
import type { Clock } from '../contract/types'
import {
  expectSignals,
  isHoldingInterrupts,
  keepSigintHandle,
  restartKeptHandles,
} from '../process/pending-signals'
import { deliver, pauseSignals } from '../process/signals'
import { sleep } from './streams/descriptor'
import { finishCutOffWrites } from './streams/write'

let depth = 0

/** Runs synchronous work while the spinners keep turning, and lets Ctrl-C cut it off. */
export function runBlocking<Result>(clock: Clock, callback: () => Result): Result {
  checkFunction('callback', callback)
  if (depth > 0) return callback()
  const { live, relays } = registry()
  for (const relay of relays?.values() ?? []) relay.flush?.(clock.now())
  const resumeSignals = pauseSignals()
  const releases = [...live].flatMap((screen) => screen.block?.() ?? [])
  depth++
  try {
    // The listener of `run` would make Ctrl-C wait for the callback.
    return releases.length > 0 || isHoldingInterrupts() ? runInterruptibly(callback) : callback()
  } catch (error) {
    if (error !== INTERRUPTED) throw error
    finishCutOffWrites()
  } finally {
    depth--
    for (const release of releases) release()
    resumeSignals()
    expectSignals()
  }
  deliver('SIGINT')
  throw abortError('The work was interrupted by SIGINT')
}

const INTERRUPTED = Symbol('interrupted')
const MAX_INTERRUPT_WAIT_MS = 1000

function runInterruptibly<Result>(callback: () => Result): Result {
  const stopKeeping = keepSigintHandle()
  const begin = (): Result => {
    stopKeeping()
    return runAndAwaitInterrupt(callback)
  }
  try {
    return new node.vm.Script('begin()').runInNewContext(
      { begin },
      { breakOnSigint: true, displayErrors: false },
    )
  } catch (error) {
    throw (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED'
      ? INTERRUPTED
      : error
  } finally {
    stopKeeping()
    restartKeptHandles()
  }
}

/**
 * Ctrl-C can end the child of `execSync` before Node's watchdog thread interrupts us. Returning then would lose the
 * Ctrl-C, so we wait.
 */
function runAndAwaitInterrupt<Result>(callback: () => Result): Result {
  let outcome: unknown
  try {
    outcome = callback()
    return outcome as Result
  } catch (error) {
    outcome = error
    throw error
  } finally {
    if (attempt(() => Object(outcome).signal) === 'SIGINT') sleep(MAX_INTERRUPT_WAIT_MS)
  }
}
