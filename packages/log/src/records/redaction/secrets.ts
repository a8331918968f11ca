import { keyedValues } from './keyed-values'
import { ListedSecrets } from './listed'
import { mask, type Range } from './ranges'
import { shapedSecrets, startOfCutShape } from './shapes'

/** No built-in rule matches a text that has none of these. Most texts have none, and cost only this one search. */
const MAY_HAVE_SECRET =
  /pass[wp]|secret|token|key|cookie|auth|bearer|eyJ|:\/\/|npm_|gh[pousr]_|_pat_|\x1b|\\[xu]|buffer|\.\. \d/i
/** A terminal's sequences, also as `inspect` and JSON spell them. */
const SEQUENCE =
  /(?:\x1b|\\{1,4}(?:x1[bB]|u001[bB]))\[[\d;:?]{0,128}[A-Za-z]|\x1b\]8;([^\x00-\x1f]{0,4400})(?:\x07|\x1b\\)/g
/** Where `inspect` has cut a long string. */
const CUT = /['"`]\.\.\. \d+ more character/g
const BYTES = /(?<=<Buffer )[\da-f]{2}(?: [\da-f]{2})*|(?<="type":"Buffer","data":\[)[\d,]+/g

/** Finds and masks secrets in text. */
export class Secrets {
  readonly #listed: ListedSecrets

  constructor(listed: readonly (string | RegExp)[]) {
    this.#listed = new ListedSecrets(listed)
  }

  /** Every rule searches the original text, so that secrets which overlap are both hidden whole. */
  hide(text: string): string {
    if (!MAY_HAVE_SECRET.test(text) && !this.#listed.mayBeIn(text)) return text
    const sequences = [...text.matchAll(SEQUENCE)]
    if (sequences.length === 0) return mask(text, this.#find(text))
    // The rules read the text as a person would, and a link's address by itself.
    const inText = placeAmong(sequences, this.#find(text.replace(SEQUENCE, '')))
    const hideInLink = (sequence: string, link: string | undefined): string =>
      link ? sequence.replace(link, () => this.hide(link)) : sequence
    const masked = mask(
      text,
      [...inText, ...this.#listed.literalsIn(text)],
      (hidden) => hidden.match(SEQUENCE)?.join('') ?? '',
    )
    return masked.replace(SEQUENCE, hideInLink)
  }

  hideListedStrings(text: string): string {
    return this.#listed.mayBeIn(text) ? mask(text, this.#listed.literalsIn(text)) : text
  }

  /** For a line whose end has not come yet: it leaves out what may turn out to be the start of a secret. */
  hideInUnfinished(text: string): string {
    const hidden = this.hide(text)
    const bare = hidden.replace(SEQUENCE, '')
    // We cannot know how a match of a listed pattern begins, so the whole last word is held back.
    const lastWord = this.#listed.patterns.length > 0 ? bare.lastIndexOf(' ') + 1 : bare.length
    const end = Math.min(lastWord, this.#startOfCut(bare, 1))
    return end === bare.length ? hidden : bare.slice(0, end)
  }

  #find(text: string): Range[] {
    const listed = this.#listed
    return [
      keyedValues(text),
      shapedSecrets(text),
      listed.literalsIn(text),
      listed.matchesIn(text),
      this.#atCuts(text),
      this.#inBytes(text),
    ].flat()
  }

  #startOfCut(text: string, least: number): number {
    return Math.min(startOfCutShape(text), this.#listed.startOfCut(text, least))
  }

  #atCuts(text: string): Range[] {
    return [...text.matchAll(CUT)].flatMap(({ index }): Range[] => {
      const start = this.#startOfCut(text.slice(0, index), 3)
      return start < index ? [[start, index]] : []
    })
  }

  #inBytes(text: string): Range[] {
    return [...text.matchAll(BYTES)].flatMap(({ 0: numbers, index }): Range[] => {
      const inHex = text[index - 1] === ' '
      const bytes = numbers.split(/[ ,]/).map((number) => Number.parseInt(number, inHex ? 16 : 10))
      const content = Buffer.from(bytes).toString()
      const isCut = text.startsWith(' ...', index + numbers.length)
      const clean =
        this.hide(content) === content && !(isCut && this.#startOfCut(content, 3) < content.length)
      return clean ? [] : [[index, index + numbers.length]]
    })
  }
}

/** Converts ranges in a text without escape sequences to ranges in the text with them. */
function placeAmong(sequences: RegExpExecArray[], ranges: Range[]): Range[] {
  let next = 0
  let shift = 0
  const places = new Map<number, number>()
  const characters = ranges.flatMap(([start, end]) => [start, end - 1]).sort((a, b) => a - b)
  for (const character of characters) {
    for (
      let sequence = sequences[next];
      sequence && sequence.index <= character + shift;
      sequence = sequences[++next]
    ) {
      shift += sequence[0].length
    }
    places.set(character, character + shift)
  }
  return ranges.map(([start, end]) => [places.get(start) ?? start, (places.get(end - 1) ?? end) + 1])
}
