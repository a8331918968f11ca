import { invalid } from '../basics/invalid'
import type { TemplateItem } from './types'

const TOKEN = /\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+/g
const ITEM = /^([^\s:]+)(?::(\d+|\d*\.?\d+%))?$/
const EXPECTED = 'items such as {percent}, {progressbar:20} or {section:40%}, and {{ or }} for a brace'

/** Makes a template from a text such as `'{section} {progressbar:20} {percent}'`. */
export function parseTemplate(text: string): (string | TemplateItem)[] {
  if (typeof text !== 'string') throw invalid('template text', text, 'a string')
  const template: (string | TemplateItem)[] = []
  for (const [token, inside] of text.matchAll(TOKEN)) {
    if (token === '{' || token === '}') throw invalid('template text', text, EXPECTED)
    const part = inside === undefined ? token.replace(/^([{}])\1$/, '$1') : itemOf(inside)
    const previous = template.at(-1)
    if (typeof part === 'string' && typeof previous === 'string') template.splice(-1, 1, previous + part)
    else template.push(part)
  }
  return template
}

function itemOf(inside: string): TemplateItem {
  const [, type, length] = ITEM.exec(inside) ?? []
  if (!type) throw invalid('template item', `{${inside}}`, EXPECTED)
  if (length === undefined) return { type }
  return { type, length: length.endsWith('%') ? length : Number(length) }
}
