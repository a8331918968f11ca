import type { Reading } from '../numbers/figures'
import { indentOf, spaces } from '../text/align'
import { fit, type Span } from '../text/fit'
import { toText } from '../text/to-text'
import { drawBar, progressbar } from './base-theme'
import { type Cell, shareRoom, shrinkToFit } from './cells'
import { BARE_ITEM, type Item } from './template'
import type { BarTheme, Renderer, Status, Theme } from './types'

/** The data that one frame's items can use. */
export interface Scope {
  /** The status. The theme is its prototype. */
  values: Status
  theme: Theme
  reading: Reading
  /** The keys of `values` that are only for the theme's functions. An item of such a type does not show them. */
  lent?: string[] | undefined
}

interface Painted extends Span {
  overran: boolean
}

const NO_SCOPE: Scope = { values: {}, theme: {}, reading: {} }

export function renderLine(items: Item[], scope: Scope, width: number): string {
  return render(items, scope, width).trim()
}

/** For items that carry their own text. The line keeps its indentation. */
export function renderItems(items: Item[], width: number): string {
  return render(items, NO_SCOPE, width).trimEnd()
}

function render(items: Item[], scope: Scope, width: number): string {
  const { values } = scope
  const cells: Cell[] = []
  let gap = 0
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item
    const value = item.value ?? lookUp(item, scope)
    if (value === undefined || value === null || value === '') continue
    const pre = item.preKey && values[item.preKey]
    const post = item.postKey && values[item.postKey]
    const cell = createCell(item, value, pre, post, item.length?.(width), width)
    if (!cell.flexible && !item.length && (item.minLength || item.maxLength)) makeFlexible(cell)
    // Neighbours share their kerning only while no item has dropped out before them.
    kern(cell, index === 0 ? undefined : index === cells.length ? gap : 0, index === items.length - 1)
    gap = cell.padRight
    cells.push(cell)
  }
  return layOut(cells, scope, width).text
}

function lookUp(item: Item, { values, theme, reading, lent }: Scope): unknown {
  const source = item.figure && lent?.includes(item.type) ? theme : values
  const value = source[item.type]
  if (value !== undefined || item.type in source) return value
  return item.figure?.(reading) || item.fallback
}

/** Without a length, bare text takes its own width, and anything else is flexible. */
function createCell(
  item: Item,
  value: unknown,
  pre: unknown,
  post: unknown,
  length: number | undefined,
  width: number,
): Cell {
  const span =
    length === undefined && typeof value === 'string' && !pre && !post ? fit(value, width) : undefined
  const { padLeft, padRight } = item
  const size = length ?? span?.width ?? -1
  return { item, value, pre, post, span, padLeft, padRight, flexible: size < 0, length: size }
}

function makeFlexible(cell: Cell): void {
  cell.flexible = true
  cell.length = -1
  cell.span = undefined
}

function kern(cell: Cell, gapBefore: number | undefined, isLast: boolean): void {
  const { kerning } = cell.item
  if (kerning === 0) return
  if (gapBefore !== undefined && gapBefore < kerning) cell.padLeft = kerning - gapBefore
  if (!isLast) cell.padRight = kerning
}

function layOut(cells: Cell[], scope: Scope, width: number): Span {
  shareRoom(cells, width)
  const line = paint(cells, scope, width)
  return line.overran && shrinkToFit(cells, width) ? paint(cells, scope, width) : line
}

function paint(cells: Cell[], scope: Scope, width: number): Painted {
  let text = ''
  let used = 0
  let column = 0
  for (const cell of cells) {
    const span = cell.span ?? renderCell(cell, scope)
    if (span === undefined) continue
    const start = column + cell.padLeft + indentOf(span, cell.length, cell.item.align)
    column += cell.padLeft + cell.length + cell.padRight
    if (span.text === '') continue
    if (start + span.width > width) {
      const cut = fit(span.text, width - start)
      const gap = Math.min(start, width) - used
      return { text: text + spaces(gap) + cut.text, width: used + gap + cut.width, overran: true }
    }
    text += spaces(start - used) + span.text
    used = start + span.width
  }
  return { text, width: used, overran: false }
}

function renderCell(cell: Cell, scope: Scope): Span | undefined {
  if (cell.pre || cell.post) return cell.length > 0 ? renderWithAffixes(cell, scope) : undefined
  const { item, value, length } = cell
  const theme = typeof value === 'function' && (scope.values[item.themeKey] || scope.theme)
  if (value === progressbar) return drawBar(scope.values, theme as BarTheme, length)
  const text = toText(theme ? (value as Renderer)(scope.values, theme, length) : value)
  if (text === '') return undefined
  const span = fit(text, length)
  return item.align === 'center' ? fit(span.text.trim(), length) : span
}

/** `pre…` and `post…` make a small line of their own inside the item's room. */
function renderWithAffixes({ item, value, pre, post, length }: Cell, scope: Scope): Span {
  const cells: Cell[] = []
  const inner = createCell(item, value, '', '', undefined, length)
  kern(inner, pre ? 0 : undefined, !post)
  if (pre) cells.push(createCell(BARE_ITEM, pre, '', '', undefined, length))
  cells.push(inner)
  if (post) cells.push(createCell(BARE_ITEM, post, '', '', undefined, length))
  // The item's bounds were met by the outer cell.
  if (item.minLength || item.maxLength) inner.item = { ...item, minLength: undefined, maxLength: undefined }
  const line = layOut(cells, scope, length)
  if (item.align === 'center') return fit(line.text.trim(), length)
  return item.align === 'left' ? line : { text: line.text + spaces(length - line.width), width: length }
}
