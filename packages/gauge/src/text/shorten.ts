import { fit, type Span } from './fit'
import { closeStyles, STYLE_PATTERN, stripStyles } from './styles'

const STYLE_OR_UNIT = new RegExp(`${STYLE_PATTERN}|.`, 'gs')

/** A folder, and a file's name with its slash. A sentence that holds a path does not count. */
const PATH = /^([^\s\x1b]+)([\\/][^\\/\x1b]+)$/
const MAX_PATH_LENGTH = 4096

/** Like `shorten`, but a path loses its folder before any of its file's name. */
export function shortenName(name: string, cells: number, mark: string): Span {
  const isTooLong = name.length <= MAX_PATH_LENGTH && fit(name, cells + 2).width > cells
  const [, folder, file] = (isTooLong && PATH.exec(name)) || []
  if (!folder || !file) return shorten(name, cells, mark)
  const end = fit(mark + file, cells + 2)
  if (end.width > cells) return shorten(file.slice(1), cells, mark)
  const start = fit(folder, cells - end.width)
  return { text: start.text + end.text, width: start.width + end.width }
}

/** Shortens a text by cutting out its middle, because paths and scoped packages differ at both ends. */
export function shorten(text: string, cells: number, mark: string): Span {
  const start = fit(text, cells + 2)
  if (start.width <= cells) return { text: closeStyles(start.text), width: start.width }
  if (cells <= mark.length) return fit(text, cells)
  // So much of each end is sure to be enough, and a long text costs no more than that.
  const reach = cells * 32 + 512
  const ends = text.length > 2 * reach ? text.slice(0, reach) + text.slice(-reach) : text
  const whole = fit(ends, Infinity)
  const head = fit(whole.text, Math.ceil((cells - mark.length) / 2))
  const tail = lastCells(whole, cells - mark.length - head.width)
  return {
    text: closeStyles(closeStyles(head.text) + mark + tail.text),
    width: head.width + mark.length + tail.width,
  }
}

/** The end of a span, in the styles that its start has set. */
function lastCells(whole: Span, cells: number): Span {
  const bare = stripStyles(whole.text)
  let dropped = fit(bare, whole.width - cells)
  // A wide character lies across the cut.
  if (dropped.width < whole.width - cells) dropped = fit(bare, dropped.width + 2)
  let toDrop = dropped.text.length
  const text = whole.text.replace(STYLE_OR_UNIT, (match) => (match.length === 1 && toDrop-- > 0 ? '' : match))
  return { text, width: whole.width - dropped.width }
}
