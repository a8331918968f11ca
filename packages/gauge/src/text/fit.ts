import { graphemeAt, simpleWidth } from './graphemes'
import { hasControls, showControl } from './safe'
import { closeStyles, STYLE_PATTERN } from './styles'

/** Text that is safe to draw, and the cells it takes. */
export interface Span {
  text: string
  width: number
}

const ESC = 0x1b
const STYLE = new RegExp(STYLE_PATTERN, 'y')
/** Code units a line may spend on things that take no cell. */
const INVISIBLE_ALLOWANCE = 8192

const NOT_ASCII = /[^ -~]/

/** Makes text safe and cuts it to `cells`. It reads no further than it shows. */
export function fit(text: string, cells: number): Span {
  if (text.length === 1 && cells >= 1 && simpleWidth(text.charCodeAt(0)) === 1) return { text, width: 1 }
  // The check reads one character past the cut, because that character might join the previous one.
  const head = text.length > cells ? text.slice(0, Math.max(0, cells) + 1) : text
  if (NOT_ASCII.test(head)) return scan(text, cells)
  return head.length > cells
    ? { text: head.slice(0, -1), width: Math.max(0, cells) }
    : { text, width: text.length }
}

function scan(text: string, cells: number): Span {
  const end = Math.min(text.length, cells + INVISIBLE_ALLOWANCE)
  let done = ''
  let copyFrom = 0
  let index = 0
  let width = 0
  while (index < end) {
    const code = text.charCodeAt(index)
    let length = 1
    let step = simpleWidth(code)
    let replacement: string | undefined
    if (step === 0 || (index + 1 < text.length && mayJoin(text.charCodeAt(index + 1)))) {
      if (code === ESC && startsStyle(text, index)) {
        index = STYLE.lastIndex
        continue
      }
      if (hasControls(text.charAt(index))) {
        replacement = text.startsWith('\r\n', index) ? '' : showControl(text.charAt(index))
        step = replacement.length
      } else {
        const grapheme = graphemeAt(text, index)
        length = grapheme.length
        step = grapheme.width
      }
    }
    if (width + step > cells) break
    if (replacement !== undefined) {
      done += text.slice(copyFrom, index) + replacement
      copyFrom = index + 1
    }
    width += step
    index += length
  }
  done += text.slice(copyFrom, index)
  // The part that was cut off may have held the end of a style.
  return { text: index < text.length ? closeStyles(done) : done, width }
}

function mayJoin(code: number): boolean {
  return code >= 0x300 && simpleWidth(code) === 0
}

function startsStyle(text: string, index: number): boolean {
  STYLE.lastIndex = index
  return STYLE.test(text)
}
