export const MASK = '***'

/**
 * A pattern's first group is context, and the rest of its match is secret. Each stops at a character that
 * its own start contains, or uses up what it scans, so that time stays linear in the text.
 */
const BUILT_IN = [
  /(:\/\/[^\s:/"]*:)[^\s/"]+(?=@)/g,
  /(authorization\\?["']?[\s:=>,[\\"']{1,16}(?:bearer|basic|token) +)[^\s"'\\]+/gi,
  /(authorization\\?["']? {0,8}(?:=>|[:=]) {0,8}\[? ?(?:\\?"|'))(?!(?:bearer|basic|token) )(?:[^"'\\\n]|\\.){1,8192}/gi,
  /(authorization {0,8}[:=][ \t]{0,8})(?![\s"'[\\>]|(?:bearer|basic|token) )[^\r\n]+/gi,
  /(\bBearer +)(?![a-z]{1,20}\b(?![\w.~+/=-]{2}))[\w.~+/=-]{8,}/g,
  /(\b_(?:authToken|auth|password) ?= ?"?)[^\s"]+/g,
  /()(?:npm|gh[pousr])_[A-Za-z\d]{30,}/g,
  /()github_pat_\w{22,}/g,
]

type Range = [start: number, end: number]

/** Finds and masks secrets in text. */
export class Secrets {
  readonly #literals: string[]
  readonly #patterns: RegExp[]

  constructor(listed: readonly (string | RegExp)[]) {
    const strings = listed.filter((secret): secret is string => typeof secret === 'string' && secret !== '')
    this.#literals = [...new Set(strings.flatMap(spellings))]
    this.#patterns = listed
      .filter((secret) => typeof secret !== 'string')
      .map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`))
  }

  /** Every rule searches the original text, so that secrets which overlap are both hidden whole. */
  hide(text: string): string {
    const ranges = this.#literalRanges(text)
    for (const pattern of BUILT_IN) {
      for (const { 0: match, 1: context = '', index } of text.matchAll(pattern)) {
        ranges.push([index + context.length, index + match.length])
      }
    }
    for (const pattern of this.#patterns) {
      for (const { 0: match, index } of text.matchAll(pattern)) {
        if (match !== '') ranges.push([index, index + match.length])
      }
    }
    return mask(text, ranges)
  }

  hideListedStrings(text: string): string {
    return mask(text, this.#literalRanges(text))
  }

  #literalRanges(text: string): Range[] {
    const ranges: Range[] = []
    for (const literal of this.#literals) {
      for (let at = text.indexOf(literal); at >= 0; at = text.indexOf(literal, at + literal.length)) {
        ranges.push([at, at + literal.length])
      }
    }
    return ranges
  }
}

/** A secret as it is, and as it looks inside JSON or a URL. */
function spellings(secret: string): string[] {
  return [secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(Buffer.from(secret).toString())]
}

function mask(text: string, ranges: Range[]): string {
  let masked = ''
  let copied = 0
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    if (start >= copied) masked += text.slice(copied, start) + MASK
    copied = Math.max(copied, end)
  }
  return masked + text.slice(copied)
}
