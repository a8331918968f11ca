import { fit } from './fit'
import { closeStyles, STYLE_PATTERN, stripStyles } from './styles'

const STYLES = new RegExp(STYLE_PATTERN, 'g')
/** Only so many of the styles before a break are set again after it. */
const MAX_CARRIED_STYLES = 16
/**
 * A URL or a path is likely to be copied. We do not break it, since the terminal's own wrapping keeps it in one
 * piece.
 */
const URL_OR_PATH = /:\/\/|[\\/].*[\\/]/

/** A word for wrapping. A number and the noun after it count as one word. */
const WORD = /( *)((?:\d{1,6} (?=[a-z]{1,10}[,:]?(?: |$)))?[^ ]+)/g

const widthOf = (text: string): number => fit(text, text.length * 6).width

/** Breaks a safe line at its spaces. Further lines start under the first's text, in the styles that it has set. */
export function wrap(line: string, cells: number): string[] {
  if (cells < 1 || (!line.includes('\t') && fit(line, cells + 2).width <= cells)) return [line]
  const text = line.replaceAll('\t', '  ')
  const margin = ' '.repeat(Math.min(text.search(/[^ ]|$/), Math.floor(cells / 2)))
  const lines: string[] = []
  let current = margin
  let used = margin.length
  const endLine = (): void => {
    lines.push(closeStyles(current))
    current = margin + (current.match(STYLES) ?? []).slice(-MAX_CARRIED_STYLES).join('')
    used = margin.length
  }
  for (const [, spaces = '', given = ''] of text.trimStart().matchAll(WORD)) {
    let word = given
    let width = widthOf(word)
    if (used > margin.length && used + spaces.length + width > cells) {
      endLine()
    } else {
      current += spaces
      used += spaces.length
    }
    // Some scripts have no spaces.
    const breaks = used + width > cells && !URL_OR_PATH.test(stripStyles(word))
    while (breaks && used + width > cells) {
      const length = lengthThatFits(word, cells - used)
      if (length === 0) break
      current += word.slice(0, length)
      width -= widthOf(word.slice(0, length))
      word = word.slice(length)
      endLine()
    }
    current += word
    used += width
  }
  return [...lines, closeStyles(current)]
}

/** `fit` ends the styles that it cuts through, so its text may be longer than the part that it took. */
function lengthThatFits(word: string, cells: number): number {
  const { text, width } = fit(word, cells)
  let length = 0
  while (length < text.length && text[length] === word[length]) length++
  // The word's next escape sequence may begin like the sequence that `fit` added.
  const start = word.lastIndexOf('\x1b', length - 1)
  const isInSequence =
    length < text.length && start >= 0 && stripStyles(word.slice(start, length)).startsWith('\x1b')
  return width === 0 ? 0 : isInSequence ? start : length
}
