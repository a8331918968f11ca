import { fit, type Span } from './fit'
import { closeStyles } from './styles'

export type Align = 'left' | 'right' | 'center'

export function spaces(count: number): string {
  return count > 0 ? ' '.repeat(count) : ''
}

/** The cells that go before a span to align it. */
export function indentOf(span: Span, cells: number, align: Align): number {
  if (align === 'left') return 0
  return align === 'right' ? cells - span.width : Math.floor((cells - span.width) / 2)
}

/** Exactly `cells` wide, with no style left open. */
export function pad(text: string, cells: number, align: Align = 'left'): string {
  const span = fit(text, cells)
  const indent = indentOf(span, cells, align)
  return spaces(indent) + closeStyles(span.text) + spaces(cells - span.width - indent)
}
