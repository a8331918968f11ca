import { DONE_MARKS, type Look } from '@gaugekit/gauge/internal/look'
import type { Outcome } from '../../work/work'

export type State = Outcome | 'warning' | 'running' | 'waiting'

/** Each is one cell wide, in Unicode and in ASCII, and can be told from the others without its colour. */
const MARKS = {
  waiting: ['·', '.', 'quiet'],
  started: ['▸', '>', 'accent'],
  done: [DONE_MARKS.unicode, DONE_MARKS.ascii, 'success'],
  warning: ['▲', '*', 'caution'],
  failed: ['✖', 'x', 'alarm'],
  skipped: ['↓', '~', 'quiet'],
  stopped: ['■', '!', 'caution'],
} as const

export type Mark = keyof typeof MARKS

export const MARK_NAMES = Object.keys(MARKS)

export function markOf(state: Mark, look: Look): string {
  const [glyph, ascii, color] = MARKS[state]
  return look.palette[color](
    look.theme?.marks[state] ?? (look.unicode ? glyph : ascii).padEnd(markCellsOf(look)),
  )
}

/** The name of a task in which a failure began. Nothing else is bold, so the eye goes there first. */
export function paintCulprit(name: string, { palette }: Look): string {
  return palette.strong(palette.alarm(name))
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
