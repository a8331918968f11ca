import { fit } from '../../text/fit'
import { simpleWidth } from '../../text/graphemes'
import { closeStyles } from '../../text/styles'
import { cursorForward, eraseEndLine } from '../../vendor/ansi-escapes'
import { withoutMarks } from './stencil'

/** Most rows hold only these characters, and so need no closer look. */
const MAYBE_UNCERTAIN = /[^\x00-\x7f·…✔─-▟⠀-⣿]/
const AFTER_GAP = /(?<= {2})(?! )/

/**
 * Terminals disagree on the width of emoji and of many scripts. After such text, this puts the cursor at the next
 * column's place, so that the numbers stand still. It moves from the row's start, because Emacs misreads `CSI G`.
 */
export function pinColumns(row: string): string {
  if (!MAYBE_UNCERTAIN.test(row)) return row
  let text = ''
  let head = ''
  let isUncertain = false
  for (const part of row.split(AFTER_GAP)) {
    // Erasing would paint the rest of the row in a background colour that is still set.
    if (isUncertain && closeStyles(head) === head) {
      text += `${eraseEndLine}\r${cursorForward(fit(withoutMarks(head), Infinity).width)}`
      isUncertain = false
    }
    text += part
    head += part
    isUncertain ||= [...part].some((each) => each > '\x7f' && simpleWidth(each.charCodeAt(0)) === 0)
  }
  return text
}
