import { invalid } from '@gaugekit/gauge/internal/basics'
import { isIterable } from '../contract/source'

const MAX_NAMES = 3
const MAX_CYCLE_NAMES = 12

/**
 * Decides which members of a map may start, given what each needs. As an iterator it returns their indexes. The time is
 * linear in the members and their dependencies, and nothing recurses.
 */
export class Needs implements IterableIterator<number> {
  readonly names: string[]
  readonly #needs: number[][]
  readonly #dependents: number[][]
  /** For each member, the number of its dependencies that have yet to succeed. A member that will never run has -1. */
  readonly #unmet: number[]
  readonly #succeeded: Uint8Array
  readonly #ready: number[]
  #started = 0
  #givenUp = 0

  /** Throws on a dependency cycle. */
  constructor(values: unknown[], names: string[], needsOf: (value: unknown) => unknown) {
    const [byValue, byName] = [placesOf(values), placesOf(names)]
    this.names = names
    this.#needs = values.map((value) => {
      const wanted = listOf(needsOf(value))
      return [...new Set(wanted.flatMap((each) => byValue.get(each) ?? byName.get(each) ?? []))]
    })
    this.#dependents = values.map(() => [])
    for (const [index, needs] of this.#needs.entries())
      for (const need of needs) this.#dependents[need]?.push(index)
    this.#unmet = this.#needs.map(({ length }) => length)
    this.#succeeded = new Uint8Array(values.length)
    this.#ready = this.#unmet.flatMap((count, index) => (count === 0 ? index : []))
    this.#rejectCycles()
  }

  /** Whether `next` has an answer now. */
  readonly isReady = (): boolean =>
    this.#started < this.#ready.length || this.#started + this.#givenUp === this.names.length

  next(): IteratorResult<number> {
    const value = this.#ready[this.#started]
    if (value === undefined) return { done: true, value }
    this.#started++
    return { done: false, value }
  }

  [Symbol.iterator](): this {
    return this
  }

  succeeded(index: number): void {
    this.#succeeded[index] = 1
    meet(this.#dependents[index] as number[], this.#unmet, this.#ready)
  }

  /** Returns every member that can no longer run, because it depends directly or indirectly on this member. */
  giveUpAfter(index: number): number[] {
    const lost = [index]
    for (const each of lost) {
      for (const dependent of this.#dependents[each] as number[]) {
        if ((this.#unmet[dependent] as number) < 0) continue
        this.#unmet[dependent] = -1
        lost.push(dependent)
      }
    }
    this.#givenUp += lost.length - 1
    return lost.slice(1)
  }

  readonly awaitedBy = (index: number): { names: string[]; count: number } | undefined => {
    const count = this.#unmet[index] ?? 0
    const names: string[] = []
    for (const need of this.#needs[index] ?? []) {
      if (names.length >= Math.min(count, MAX_NAMES)) break
      if (!this.#succeeded[need]) names.push(this.names[need] as string)
    }
    return count > 0 ? { names, count } : undefined
  }

  /**
   * Throws on a dependency cycle. If every member succeeded, only the members in or behind a cycle would be left
   * waiting.
   */
  #rejectCycles(): void {
    const [unmet, ready] = [[...this.#unmet], [...this.#ready]]
    for (const index of ready) meet(this.#dependents[index] as number[], unmet, ready)
    if (ready.length === unmet.length) return
    const isStuck = (index: number): boolean => (unmet[index] as number) > 0
    const path = new Set<number>()
    let at = unmet.findIndex((count) => count > 0)
    for (; !path.has(at); at = this.#needs[at]?.find(isStuck) as number) path.add(at)
    const walked = [...path, at]
    const names = walked.slice(walked.indexOf(at)).map((index) => this.names[index])
    if (names.length > MAX_CYCLE_NAMES) names.splice(8, names.length - 10, `(${names.length - 10} more)`)
    throw new Error(`These need each other in a cycle, so none can start: ${names.join(' -> ')}`)
  }
}

function meet(dependents: number[], unmet: number[], ready: number[]): void {
  for (const dependent of dependents) if (--(unmet[dependent] as number) === 0) ready.push(dependent)
}

function placesOf(keys: unknown[]): Map<unknown, number[]> {
  const places = new Map<unknown, number[]>()
  for (const [index, key] of keys.entries()) {
    const known = places.get(key)
    if (known) known.push(index)
    else places.set(key, [index])
  }
  return places
}

function listOf(needs: unknown): unknown[] {
  if (needs === undefined || needs === null) return []
  // A lone name would otherwise be read letter by letter.
  if (typeof needs === 'string') return [needs]
  if (!isIterable(needs)) throw invalid('result of needs', needs, 'a list of values or names')
  return [...needs]
}
