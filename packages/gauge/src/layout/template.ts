import { invalid } from '../basics/invalid'
import { FIGURES, type FigureName, type Reading } from '../numbers/figures'
import type { Align } from '../text/align'
import type { Template, TemplateItem } from './types'

/** Cells, given the width of the line. */
type Measure = (width: number) => number

/** A template item, checked and with its theme keys worked out ahead of the frames. */
export interface Item {
  type: string
  preKey: string
  postKey: string
  themeKey: string
  figure: ((reading: Reading) => string) | undefined
  value: unknown
  fallback: unknown
  kerning: number
  padLeft: number
  padRight: number
  align: Align
  length: Measure | undefined
  minLength: Measure | undefined
  maxLength: Measure | undefined
}

export const DEFAULT_TEMPLATE: Template = [
  { type: 'progressbar', length: 20 },
  { type: 'activityIndicator', kerning: 1, length: 1 },
  { type: 'section', kerning: 1, default: '' },
  { type: 'subsection', kerning: 1, default: '' },
]

export const BARE_ITEM: Item = compileItem('')

export function compileTemplate(template: Template): Item[] {
  if (!Array.isArray(template)) throw invalid('template', template, 'an array of strings and items')
  return Array.from(template, compileItem)
}

export function compileItem(entry: string | TemplateItem): Item {
  const item = typeof entry === 'string' ? { value: entry } : entry
  if (typeof item?.type !== 'string' && (item?.value ?? item?.default) === undefined) {
    throw invalid('template item', entry, 'a string, or an object with a type or a value')
  }
  const type = item.type ?? ''
  const capitalised = type.charAt(0).toUpperCase() + type.slice(1)
  return {
    type,
    preKey: type && `pre${capitalised}`,
    postKey: type && `post${capitalised}`,
    themeKey: `${type}Theme`,
    figure: Object.hasOwn(FIGURES, type) ? FIGURES[type as FigureName] : undefined,
    value: item.value,
    fallback: item.default,
    kerning: cellsOf('kerning', item.kerning ?? 0),
    padLeft: cellsOf('padLeft', item.padLeft ?? 0),
    padRight: cellsOf('padRight', item.padRight ?? 0),
    align: item.align === 'right' ? 'right' : item.align === 'center' ? 'center' : 'left',
    length: measureOf('length', item.length),
    minLength: measureOf('minLength', item.minLength),
    maxLength: measureOf('maxLength', item.maxLength),
  }
}

/** An item for text that is ready. It keeps its room even if it is empty. */
export function textItem(value: string, length: number, padLeft = 0, align: Align = 'left'): Item {
  return { ...BARE_ITEM, value: value || ' ', length: () => length, padLeft, align }
}

function cellsOf(name: string, value: unknown): number {
  const cells = Number(value)
  if (Number.isNaN(cells)) throw invalid(`template item ${name}`, value, 'a number of cells')
  // The cap keeps an absurd length from asking for a string that cannot be made.
  return Math.min(Math.max(0, Math.floor(cells)), 0xffff)
}

function measureOf(name: string, length: unknown): Measure | undefined {
  if (length === undefined || length === null) return undefined
  if (typeof length === 'string' && /^\d*\.?\d+%$/.test(length)) {
    const share = Number.parseFloat(length) / 100
    return (width) => Math.round(width * share)
  }
  const cells = cellsOf(name, length)
  return () => cells
}
