import { node } from '../../basics/node'
import { type Interruptible, registry } from '../contract/registry'
import { awaitedTimer } from './clock'
import { dieBy } from './signals'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
/** After the signal, work that is neither a child nor a clean-up gets this long in all. */
const PATIENCE = 2000
const LOOK_EVERY = 25
/** A parent that passes a signal on, as npm does, does so within this time. */
const ECHO_WITHIN = 300

/**
 * Holds SIGINT and SIGTERM back while the work cleans up. The function that it returns says that the work has
 * settled. After a signal, that ends the process.
 */
export function holdInterrupts(work: Interruptible, mayComeTwice: () => boolean): () => void {
  const { isMainThread } = node.worker_threads
  if (!isMainThread) return () => {}
  const shared = registry()
  shared.interrupts ??= new Interrupts(mayComeTwice)
  return shared.interrupts.hold(work)
}

export function isHoldingInterrupts(): boolean {
  return registry().interrupts?.isHolding ?? false
}

class Interrupts {
  readonly #mayComeTwice: () => boolean
  readonly #unsettled = new Set<Interruptible>()
  readonly #interrupted: Interruptible[] = []
  #first: { signal: NodeJS.Signals; at: number } | undefined
  #echoes = 0

  constructor(mayComeTwice: () => boolean) {
    this.#mayComeTwice = mayComeTwice
  }

  get isHolding(): boolean {
    return this.#unsettled.size > 0 || this.#first !== undefined
  }

  hold(work: Interruptible): () => void {
    if (!this.isHolding) for (const signal of SIGNALS) process.on(signal, this.#onSignal)
    this.#unsettled.add(work)
    return () => {
      this.#unsettled.delete(work)
      if (this.#first) this.#endIfDone(this.#first.signal, PATIENCE)
      else if (this.#unsettled.size === 0) this.#stopListening()
    }
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    const first = this.#first
    if (first) {
      const isEcho = signal === first.signal && Date.now() - first.at < ECHO_WITHIN && this.#echoes++ < 2
      if (!isEcho || !this.#mayComeTwice()) this.#end(signal)
      return
    }
    this.#first = { signal, at: Date.now() }
    this.#interrupted.push(...this.#unsettled)
    for (const work of this.#interrupted) work.interrupt(signal)
    this.#lookLater(signal, PATIENCE)
  }

  #lookLater(signal: NodeJS.Signals, patience: number): void {
    const since = Date.now()
    awaitedTimer(undefined, LOOK_EVERY, () => {
      // Blocked time counts at most 100 ms against the grace period.
      const left = this.#isBusy ? patience : patience - Math.min(Date.now() - since, 4 * LOOK_EVERY)
      this.#endIfDone(signal, left)
      this.#lookLater(signal, left)
    })
  }

  get #isBusy(): boolean {
    return this.#interrupted.some((work) => work.isBusy())
  }

  #endIfDone(signal: NodeJS.Signals, patience: number): void {
    if ((this.#unsettled.size === 0 || patience <= 0) && !this.#isBusy) this.#end(signal)
  }

  #end(signal: NodeJS.Signals): void {
    this.#stopListening()
    dieBy(signal)
  }

  #stopListening(): void {
    for (const signal of SIGNALS) process.removeListener(signal, this.#onSignal)
  }
}
