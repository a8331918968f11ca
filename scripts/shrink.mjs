// What a program's own minifier cannot do for us, and the bundle's budget needs.
import { INTERNAL_NAMES } from './internal-names.mjs'

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const shortName = (place) => LETTERS[place % LETTERS.length] + (Math.floor(place / LETTERS.length) || '')

/** Options for esbuild. The parts are built apart, and have to agree on each name. */
export const SHORT_NAMES = {
  mangleProps: new RegExp(`^(${INTERNAL_NAMES.join('|')})$`),
  mangleCache: Object.fromEntries(INTERNAL_NAMES.map((name, place) => [name, shortName(place)])),
}
