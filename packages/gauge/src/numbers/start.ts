import { History } from './history'

/** The wait for the first change is unlike the later gaps if it is this many times longer or shorter. */
const UNLIKE = 4
/** Workers that end together make a short burst of changes. A flow goes on for longer, or has many more changes. */
const FLOW = { span: 4500, changes: 20 }

/** Compares the wait for the first change with the gaps that follow it. All times are in milliseconds. */
export class Start {
  /** The changes after the first. */
  readonly history = new History()
  span = 0
  longestGap = 0

  readonly #wait: number
  #changes = 0

  constructor(wait: number) {
    this.#wait = wait
  }

  /** Notes a later change. Returns undefined while it is too early to tell. */
  judge(gap: number, amount: number): 'like' | 'unlike' | undefined {
    this.history.add(gap, amount)
    this.span += gap
    this.longestGap = Math.max(this.longestGap, gap)
    // The first change came at once, as when a loop counts before its work.
    if (++this.#changes === 1 && gap >= UNLIKE * this.#wait) return 'unlike'
    if (this.longestGap * UNLIKE > this.#wait) return 'like'
    return this.span >= FLOW.span || this.#changes >= FLOW.changes ? 'unlike' : undefined
  }
}
