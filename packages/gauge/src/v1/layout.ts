import { invalid } from '../basics/invalid'
import type { Status } from '../layout/types'
import { clampFraction } from '../numbers/amount'
import { type Align, pad } from '../text/align'
import { fit } from '../text/fit'
import { toText } from '../text/to-text'

export interface ThemeV1 {
  /** The text before the bar. */
  startgroup: string
  /** The text after the bar. */
  endgroup: string
  /** The character for the part that is done. */
  complete: string
  /** The character for the part that is left. */
  incomplete: string
  /** The spinner's frames. */
  spinner: string | readonly string[]
  /** The text between the name and the second name. */
  subsection: string
}

export interface TemplateItemV1 {
  /** `name`, `spinner`, `startgroup`, `completionbar` or `endgroup`. */
  type: string
  /**
   * Puts a space after the item.
   * @default false
   */
  separated?: boolean
  /** The item's width, in cells. */
  length?: number
  /** The minimum width. */
  minLength?: number
  /** The maximum width. */
  maxLength?: number
  /**
   * `'left'`, `'right'` or `'center'`.
   * @default 'left'
   */
  align?: Align | (string & {})
}

export type TemplateV1 = readonly (string | TemplateItemV1)[]

const TYPES = ['name', 'spinner', 'startgroup', 'completionbar', 'endgroup']

export function checkTemplate(template: TemplateV1): TemplateV1 {
  if (!Array.isArray(template)) throw invalid('template', template, 'an array of strings and items')
  for (const item of template) {
    if (typeof item !== 'string' && !TYPES.includes(item?.type)) {
      throw invalid('template item', item, `a string, or an object whose type is one of ${TYPES.join(', ')}`)
    }
  }
  return template
}

/** gauge 1 lays a line out differently: text takes its own width, and the bar takes what is left. */
export function renderV1(theme: ThemeV1, template: TemplateV1, status: Status, width: number): string {
  const { section, subsection, spun = 0 } = status
  const texts: Record<string, unknown> = {
    name: section && subsection ? `${toText(section)} ${theme.subsection} ${toText(subsection)}` : section,
    spinner: spun > 0 ? theme.spinner?.[spun % theme.spinner.length] : '',
    startgroup: theme.startgroup,
    endgroup: theme.endgroup,
  }
  const join = (bar: (item: TemplateItemV1) => string): string =>
    template.reduce((line: string, item) => {
      if (typeof item === 'string') return line + item
      if (item.type === 'completionbar') return line + bar(item)
      const text = bounded(fit(toText(texts[item.type]), width).text, item)
      if (!item.separated || text === '') return line + text
      return `${line}${line === '' || line.endsWith(' ') ? '' : ' '}${text} `
    }, '')

  const room =
    width -
    fit(
      join(() => ''),
      width,
    ).width
  return join((item) => {
    const cells = Math.min(room, item.maxLength ?? item.length ?? room)
    const filled = Math.round(cells * clampFraction(status.completed))
    return toText(theme.complete).repeat(filled) + toText(theme.incomplete).repeat(cells - filled)
  }).trimEnd()
}

function bounded(
  text: string,
  { length, minLength = length, maxLength = length, align }: TemplateItemV1,
): string {
  if (text === '') return ''
  const span = fit(text, maxLength || Infinity)
  const side = align === 'right' ? 'right' : align === 'center' ? 'center' : 'left'
  return pad(span.text, Math.max(span.width, minLength ?? 0), side)
}
