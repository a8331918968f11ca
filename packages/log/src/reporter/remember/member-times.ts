import type { MemberTimes } from './times-file'

/** So many members of one map are remembered by name. They take about a third of the file. */
const MAX_MEMBERS = 20_000

export function timeIn({ byKey, others }: MemberTimes, key: string): number {
  return Object.hasOwn(byKey, key) ? (byKey[key] as number) : others
}

/** Collects the times of one map's or list's members in this run. Of very many, it keeps the slowest. */
export class MemberCollector {
  /** The time that all members ran, whatever their end. */
  #busy = 0
  #count = 0
  #sum = 0
  #byKey = new Map<string, number>()

  add(key: string, milliseconds: number, hasSucceeded: boolean): void {
    this.#busy += milliseconds
    if (!hasSucceeded) return
    this.#count++
    this.#sum += milliseconds
    this.#byKey.set(key, Number(milliseconds.toPrecision(3)))
    if (this.#byKey.size >= 2 * MAX_MEMBERS) this.#keepSlowest()
  }

  /** `before` supplies the members that did not succeed in this run, and the totals if the run was cut short. */
  toTimes(took: number, isWhole: boolean, before: MemberTimes | undefined): MemberTimes | undefined {
    if (this.#count === 0 || this.#busy === 0) return before
    this.#keepSlowest()
    const listed = [...this.#byKey]
    const mean = this.#sum / this.#count
    const unlistedSum = Math.max(
      0,
      listed.reduce((left, [, each]) => left - each, this.#sum),
    )
    const others =
      listed.length < MAX_MEMBERS || this.#count === listed.length
        ? mean
        : unlistedSum / (this.#count - listed.length)
    const kept = Object.entries(before?.byKey ?? {}).filter(([key]) => !this.#byKey.has(key))
    const totals =
      before && !isWhole ? before : { count: this.#count, mean, parallel: this.#busy / took, others }
    return { ...totals, byKey: Object.fromEntries([...listed, ...kept].slice(0, MAX_MEMBERS)) }
  }

  #keepSlowest(): void {
    if (this.#byKey.size <= MAX_MEMBERS) return
    this.#byKey = new Map([...this.#byKey].sort(([, a], [, b]) => b - a).slice(0, MAX_MEMBERS))
  }
}
