import type { Look } from '@gaugekit/gauge/internal/look'
import type { Outcome } from '../../work/work'

/** In a wider window, a time at the far edge would be hard to match with its name. */
export const MAX_CHECKLIST_WIDTH = 99

export type State = Outcome | 'warning' | 'running' | 'waiting'

/** Each is one cell wide, in Unicode and in ASCII, and can be told from the others without its colour. */
const MARKS = {
  waiting: ['·', '.', 'quiet'],
  started: ['▸', '>', 'accent'],
  done: ['✔', '+', 'success'],
  warning: ['⚠', '*', 'caution'],
  failed: ['✖', 'x', 'alarm'],
  skipped: ['↓', '~', 'quiet'],
  stopped: ['■', '!', 'caution'],
} as const

export type Mark = keyof typeof MARKS

export function ellipsisOf({ unicode }: Look): string {
  return unicode ? '…' : '..'
}

export const MARK_NAMES = Object.keys(MARKS)

export function markOf(state: Mark, look: Look): string {
  const [glyph, ascii, color] = MARKS[state]
  return look.palette[color](
    look.theme?.marks[state] ?? (look.unicode ? glyph : ascii).padEnd(markCellsOf(look)),
  )
}

export function markCellsOf({ theme }: Look): number {
  return theme?.markCells ?? 1
}

export function showsDurations({ theme }: Look): boolean {
  return theme?.durations ?? true
}

const GUIDES = {
  unicode: { through: '│ ', fork: '├ ', last: '└ ', blank: '  ' },
  ascii: { through: '|  ', fork: '|- ', last: '`- ', blank: '   ' },
}

/** For each level below the top: whether the branch there is the last of its siblings. */
export type Lineage = boolean[]

/** The lines that lead to a row, or with `below`, those that pass the text under it. */
export function guidesOf(lineage: Lineage, { unicode }: Look, below = false): string {
  const { through, fork, last, blank } = unicode ? GUIDES.unicode : GUIDES.ascii
  const guideAt = (isLast: boolean, level: number): string => {
    if (below || level < lineage.length - 1) return isLast ? blank : through
    return isLast ? last : fork
  }
  return lineage.map(guideAt).join('')
}

/** The mark before a line of a child process's output. */
export function gutterOf({ unicode }: Look): string {
  return unicode ? '│ ' : '| '
}
