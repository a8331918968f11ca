import { simpleWidth } from '../../text/graphemes'
import { closeStyles } from '../../text/styles'
import { cursorTo, eraseEndLine } from '../../vendor/ansi-escapes'
import { pinColumns } from './pin'

/** Moves the cursor down, and scrolls if needed. Unlike a newline, it keeps the column and xterm.js's joined rows. */
const INDEX = '\x1bD'
/** One colour that is set just before a glyph and ended just after it, as a spinner's is. */
const OPENS = /\x1b\[[\d;]*m$/
const CLOSES = /^\x1b\[[\d;]*m/

interface Glyph {
  column: number
  text: string
  open: string
  close: string
}

/**
 * The text that brings rows up to date by writing only what differs, and ends on the last row. It starts on the
 * first, and moves only relative to that.
 */
export function touchUp(before: readonly string[], rows: readonly string[]): string {
  let text = ''
  let last: Glyph | undefined
  for (const [index, row] of rows.entries()) {
    if (index > 0) text += INDEX
    if (row === before[index]) continue
    const glyph = changedGlyphOf(before[index] as string, row)
    if (glyph?.open !== last?.open) text += (last?.close ?? '') + (glyph?.open ?? '')
    if (glyph) text += (glyph.column === last?.column ? '\b' : cursorTo(glyph.column)) + glyph.text
    else text += `\r${pinColumns(row)}${eraseEndLine}`
    last = glyph
  }
  return text + (last?.close ?? '')
}

/** The one narrow glyph in which two rows differ, if its column is certain and it carries its own colour or none. */
function changedGlyphOf(before: string, row: string): Glyph | undefined {
  if (before.length !== row.length) return undefined
  let at = 0
  while (before[at] === row[at]) at++
  const [head, tail] = [row.slice(0, at), row.slice(at + 1)]
  const isNarrow = (text: string): boolean => simpleWidth(text.charCodeAt(at)) === 1
  if (tail !== before.slice(at + 1) || !isNarrow(before) || !isNarrow(row)) return undefined
  const open = OPENS.exec(head)?.[0] ?? ''
  const close = CLOSES.exec(tail)?.[0] ?? ''
  const bare = head.replace(/\x1b\[[\d;]*m/g, '')
  // Terminals disagree on the width of emoji, and the glyph may lie in a style or a sequence that began earlier.
  const isCertain = [...bare].every((each) => simpleWidth(each.charCodeAt(0)) === 1)
  const isClosed = (text: string): boolean => closeStyles(text) === text
  const hasOwnStyle = isClosed(head) || (isClosed(head.replace(OPENS, '')) && isClosed(open + close))
  if (!isCertain || !hasOwnStyle || /^\p{M}/u.test(tail)) return undefined
  return {
    column: bare.length,
    text: row.charAt(at),
    ...(isClosed(head) ? { open: '', close: '' } : { open, close }),
  }
}
