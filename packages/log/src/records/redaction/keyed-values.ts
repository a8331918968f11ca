import { isSecretValue, KEY_ENDING, namesNextInList } from '../secret-keys'
import { matchAt, type Range } from './ranges'

const QUOTE = String.raw`\\{0,7}["'\x60]`
/** The end of a key, what closes it, and what stands between it and its value. */
const KEY = new RegExp(
  String.raw`(${KEY_ENDING})((?:${QUOTE}|[)\]]){0,2})` +
    String.raw`(?:[ \t]{0,8}(=>|=(?!=+ )|:(?!:)|%3D)[ \t]{0,8}|(,)\s{0,40}((?:${QUOTE})?value(?:${QUOTE})?: ?)?|( ))`,
  'gi',
)
const OPENING_QUOTE = new RegExp(QUOTE, 'y')
/** After a quote, this text shows that the quote closed a string such as 'Enter password: ', and did not open one. */
const AFTER_A_STRING = /,\s|,"|\s[}\]+]|[}\]](?:$|[,}\]\s])|\r?\n|$/y
/** `inspect` breaks a string of several lines into pieces. */
const NEXT_PIECE = / \+\n *(?=['"`])/y
const EMPTY =
  /\[(?:Object|Array|Getter(?:\/Setter)?|Function[^\]\n]{0,80}|Circular[^\]\n]{0,9})?\](?! \{)|\{\}/y
const BEFORE_BRACKET =
  /(?:<ref \*\d+> )?(?:\[Object: null prototype\] |[A-Z]\w{0,40}(?:\(\d+\))? (?:\[\w{1,40}\] )?)?[{[]|<Buffer/y
const LITERAL = /(?:true|false|null|undefined|-?\d[\d.]{0,40}n?)(?=$|[,;&)}\]"'\s])/y
const COMPLAINT = /\b(?:invalid|incorrect|wrong|bad|weak|missing|empty|expired|unexpected|no) $/i
const SCHEME = /(?:bearer|basic|token) +(?=\S)/iy
const STRING_END = String.raw`\\+[rn]|\\*["'\x60](?:$|[\s,:;)}\]])`
/** A word ends at white space, at the end of the string that it is in, and where the next pair begins. */
const WORD_END = new RegExp(String.raw`\s|(?<!\\)(?:${STRING_END})|[&;][\w.%-]{1,40}=|$`, 'g')
const LINE_END = /[\r\n]|(?<!\\)(?:\\+[rn]|\\*["'\x60](?:$|\s[+}\]]|,(?:\s\w+:\s|[\n"])|[}\]]))|$/g

/** Finds the values of secret keys: in `inspect` and JSON text, in headers, settings, flags and query strings. */
export function keyedValues(text: string): Range[] {
  const ranges: Range[] = []
  KEY.lastIndex = 0
  for (let match = KEY.exec(text); match; match = KEY.exec(text)) {
    const range = valueAfter(match, text, KEY.lastIndex)
    if (!range || range[1] <= range[0]) continue
    ranges.push(range)
    // Nothing is read twice, so the time stays linear.
    KEY.lastIndex = range[1]
  }
  return ranges
}

function valueAfter(match: RegExpExecArray, text: string, start: number): Range | undefined {
  const [, ending = '', closing, separator, comma, valueKey, space] = match
  const before = text.slice(Math.max(0, match.index - 60), match.index)
  const head = /[\w.-]*$/.exec(before)?.[0] ?? ''
  const key = head + ending
  const context = before.slice(0, before.length - head.length)
  const quote = matchAt(OPENING_QUOTE, text, start)
  const scheme = /authorization$/i.test(key) ? matchAt(SCHEME, text, start) : ''

  if (comma && !(closing && quote && (valueKey || namesNextInList(key)))) return undefined
  if (space && !scheme && !(key.startsWith('--') && !closing && text[start] !== '-')) return undefined
  // A URL's password has a rule of its own, which knows where it ends.
  if (separator === ':' && context.endsWith('://')) return undefined
  const isObjectKey = closing !== '' || /(?:[{,] |\n +)$/.test(context)
  if (quote && !isObjectKey && endsAString(text, start + quote.length)) return undefined
  if (quote) return quoted(text, start + quote.length, quote)
  if (scheme) return [start + scheme.length, endOf(WORD_END, text, start + scheme.length)]
  if (matchAt(EMPTY, text, start)) return undefined
  const opening = matchAt(BEFORE_BRACKET, text, start)
  if (opening && (separator !== '=' || opening.length === 1))
    return [start, endOfBrackets(text, start + opening.length)]

  const literal = matchAt(LITERAL, text, start)
  if (literal) return isSecretValue(key, literalValue(literal)) ? [start, start + literal.length] : undefined
  // A header's value has spaces in it, and takes the rest of its line.
  if (/^(?!--).*(?:authorization|cookie)$/i.test(key) && !/[?&]$/.test(context))
    return [start, endOf(LINE_END, text, start)]
  if (separator === ':' && isProse(context, key, text, start)) return undefined
  let end = endOf(WORD_END, text, start)
  while (end > start && ',;)}]'.includes(text.charAt(end - 1))) end--
  return [start, end]
}

function literalValue(literal: string): number | boolean {
  return /\d/.test(literal) && Number.parseFloat(literal)
}

/** As in `invalid password: too short`: a complaint before the key, and plain words after it. */
function isProse(context: string, key: string, text: string, start: number): boolean {
  return COMPLAINT.test(context) && /^[a-z]+$/.test(key) && matchAt(/[a-z]{1,12} [a-z]/y, text, start) !== ''
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.exec(text)?.index ?? text.length
}

function endsAString(text: string, afterQuote: number): boolean {
  AFTER_A_STRING.lastIndex = afterQuote
  return AFTER_A_STRING.test(text)
}

function quoted(text: string, start: number, quote: string): Range {
  let end = closingQuote(text, start, quote)
  for (let gap = matchAt(NEXT_PIECE, text, end + 1); gap; gap = matchAt(NEXT_PIECE, text, end + 1)) {
    const next = end + 1 + gap.length
    end = closingQuote(text, next + 1, text.charAt(next))
  }
  return [start, end]
}

/** In JSON inside JSON, a quote that closes has as many backslashes as the one that opened, give or take whole escapes. */
function closingQuote(text: string, start: number, quote: string): number {
  const opened = quote.length - 1
  const mark = quote.charAt(opened)
  for (let at = text.indexOf(mark, start); at >= 0; at = text.indexOf(mark, at + 1)) {
    let slashes = 0
    while (at - slashes > start && text[at - slashes - 1] === '\\') slashes++
    if (slashes % (2 * opened + 2) === opened) return at - opened
  }
  return text.length
}

/** The position after the bracket that closes the one before `start`. What is never closed is hidden to the end. */
function endOfBrackets(text: string, start: number): number {
  if (text.startsWith('<Buffer', start - '<Buffer'.length)) return text.indexOf('>', start) + 1 || text.length
  let depth = 1
  for (let at = start; at < text.length; at++) {
    const quote = /["'`\\]/.test(text.charAt(at)) ? matchAt(OPENING_QUOTE, text, at) : ''
    if (quote) at = closingQuote(text, at + quote.length, quote) + quote.length - 1
    else if ('{['.includes(text.charAt(at))) depth++
    else if ('}]'.includes(text.charAt(at)) && --depth === 0) return at + 1
  }
  return text.length
}
