import type { Content } from '../../contract/types'

/** Ghostty forgets after about 15 s. */
const RESEND_AFTER_MS = 5000
const CLEAR = '0;0'

/** Returns the OSC 9;4 text that keeps the taskbar in step. */
export class Taskbar {
  #state = CLEAR
  #sentAt = 0

  show(contents: Content[], now: number): string {
    if (contents.length === 0) return this.clear()
    const state = stateOf(contents)
    if (state === this.#state && now - this.#sentAt < RESEND_AFTER_MS) return ''
    this.#sentAt = now
    return this.#enter(state)
  }

  clear(): string {
    return this.#state === CLEAR ? '' : this.#enter(CLEAR)
  }

  #enter(state: string): string {
    this.#state = state
    return `\x1b]9;4;${state}\x1b\\`
  }
}

function stateOf(contents: Content[]): string {
  const all = contents.map((content) => content.overall())
  const known = all.flatMap(({ completed }) => completed ?? [])
  const mean = known.reduce((sum, completed) => sum + completed, 0) / (known.length || 1)
  const percent = Math.floor(mean * 100)
  if (all.some(({ failed }) => failed)) return `2;${percent}`
  return known.length > 0 ? `1;${percent}` : '3;0'
}
