import { lazy } from '../basics/lazy'
import { remember } from '../basics/remember'

export interface Grapheme {
  /** In UTF-16 code units. */
  length: number
  width: number
}

/** Room for the longest emoji sequence, twice over. */
const WINDOW = 32
const CACHE_SIZE = 2048

const MARKS = Array.from('…→↓›■▸▲✔✖', (mark) => mark.charCodeAt(0))

const segmenter = lazy(() => new Intl.Segmenter())
const vendor = lazy(() => require('../vendor/string-width') as typeof import('../vendor/string-width'))
const byWindow = new Map<string, Grapheme>()
const byText = new Map<string, Grapheme>()

/**
 * The width of a character that never joins the previous character, or 0 for any other. The table covers ASCII, the
 * themes' glyphs and the commonest scripts, so those never wait the 70 ms that string-width takes to load.
 */
export function simpleWidth(code: number): number {
  if (code < 0x7f) return code >= 0x20 ? 1 : 0
  if (code < 0x300) return code >= 0xaf ? 1 : 0
  if (code < 0x483) return code >= 0x391 ? 1 : 0
  if (code < 0x3000) {
    const glyph = (code >= 0x2500 && code <= 0x259f) || (code >= 0x2800 && code <= 0x28ff)
    return glyph || MARKS.includes(code) ? 1 : 0
  }
  const kana = (code >= 0x3041 && code <= 0x3096) || (code >= 0x30a1 && code <= 0x30ff)
  return kana || (code >= 0x4e00 && code <= 0x9fff) || (code >= 0xac00 && code <= 0xd7a3) ? 2 : 0
}

export function graphemeAt(text: string, start: number): Grapheme {
  // The window stops at the next simple character, so that it repeats from frame to frame.
  const limit = Math.min(text.length, start + WINDOW)
  let end = start + 1
  while (end < limit && simpleWidth(text.charCodeAt(end)) === 0) end++
  if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++
  return cached(byWindow, text.slice(start, end), firstGrapheme)
}

function firstGrapheme(window: string): Grapheme {
  return cached(byText, segmenter().segment(window).containing(0)?.segment ?? window, measure)
}

function measure(grapheme: string): Grapheme {
  // A lone surrogate reaches the terminal as U+FFFD.
  return { length: grapheme.length, width: vendor().stringWidth(Buffer.from(grapheme).toString()) }
}

function cached(cache: Map<string, Grapheme>, key: string, compute: (key: string) => Grapheme): Grapheme {
  // The key is copied, because a slice would keep its whole label alive.
  return cache.get(key) ?? remember(cache, CACHE_SIZE, [...key].join(''), compute(key))
}
