import { node } from '@gaugekit/gauge/internal/basics'
import type { Range } from './ranges'

/** A line of a secret that is shorter than this is too common to hide. */
const MIN_LINE_LENGTH = 8

/** The secrets that the user has listed. */
export class ListedSecrets {
  readonly patterns: RegExp[]

  readonly #literals: string[]

  constructor(listed: readonly (string | RegExp)[]) {
    const strings = listed.filter((secret): secret is string => typeof secret === 'string' && secret !== '')
    // `inspect` breaks a text at its newlines, and a child's output is read line by line.
    const lines = strings.flatMap((secret) =>
      secret.split(/\r?\n/).filter((line) => line.length >= MIN_LINE_LENGTH),
    )
    this.#literals = [...new Set([...strings, ...lines].flatMap(spellings))]
    this.patterns = listed
      .filter((secret) => typeof secret !== 'string')
      .map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`))
  }

  mayBeIn(text: string): boolean {
    return this.patterns.length > 0 || this.#literals.some((literal) => text.includes(literal))
  }

  literalsIn(text: string): Range[] {
    const ranges: Range[] = []
    for (const literal of this.#literals) {
      for (let at = text.indexOf(literal); at >= 0; at = text.indexOf(literal, at + literal.length)) {
        ranges.push([at, at + literal.length])
      }
    }
    return ranges
  }

  matchesIn(text: string): Range[] {
    const matches = this.patterns.flatMap((pattern) => [...text.matchAll(pattern)])
    return matches.flatMap(({ 0: match, index }): Range[] =>
      match === '' ? [] : [[index, index + match.length]],
    )
  }

  /** Where a text that was cut off ends in at least `least` characters of a secret, or else its length. */
  startOfCut(text: string, least: number): number {
    let start = text.length
    for (const literal of this.#literals) {
      let length = Math.min(literal.length - 1, text.length)
      while (length >= least && !text.endsWith(literal.slice(0, length))) length--
      if (length >= least) start = Math.min(start, text.length - length)
    }
    return start
  }
}

/** A secret as it is, and as it looks in JSON, in `inspect` with either kind of quote, in a URL, and in a shell's quotes. */
function spellings(secret: string): string[] {
  const inJson = (text: string): string => JSON.stringify(text).slice(1, -1)
  const options = { breakLength: Infinity, maxStringLength: null }
  const inspected = (text: string): string[] => {
    const escaped = node.util.inspect(`${text}'"\``, options).slice(1, -5)
    return [escaped, escaped.replaceAll("\\'", "'")]
  }
  const wellFormed = Buffer.from(secret).toString()
  const inQuery = new URLSearchParams({ '': wellFormed }).toString().slice(1)
  const texts = [secret, inJson(secret)]
  return [
    ...texts,
    inJson(inJson(secret)),
    ...texts.flatMap(inspected),
    encodeURIComponent(wellFormed),
    encodeURI(wellFormed),
    inQuery,
    secret.replaceAll("'", `'\\''`),
  ]
}
