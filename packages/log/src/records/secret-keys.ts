// The one set of rules for keys, whether they are an object's or stand in text.

export const MASK = '***'

const WORDS = [
  'pass(?:word|wd|phrase)s?',
  'secrets?',
  'token',
  '(?:api|private|access)[-_ ]?keys?',
  'cookies?',
  'authorization',
  '(?:(?<![a-z])|basic|proxy|http)auth',
]
const ENDINGS = String.raw`(?:[-_]?(?:key|base|hash|value|header|confirm(?:ation)?|\d)){0,2}`

/** How a secret key ends, in any letter case and word style. `tokens` and `token_count` do not end so. */
export const KEY_ENDING = `(?:${WORDS.join('|')})${ENDINGS}`

const SECRET_KEY = new RegExp(`${KEY_ENDING}$`, 'i')
const NAME_IN_A_LIST = /^(?:--|x-|_|(?:proxy-)?authorization$|(?:set-)?cookie$|api-key$)/i

export function isSecretKey(key: unknown): key is string {
  return typeof key === 'string' && SECRET_KEY.test(key.slice(-40))
}

/** Raw headers and command lines are lists of a name and then its value. A list of field names is not. */
export function namesNextInList(item: unknown): boolean {
  return isSecretKey(item) && NAME_IN_A_LIST.test(item)
}

/** A boolean, an absent value and a count such as `cookies: 3` are not secrets. */
export function isSecretValue(key: string, value: unknown): boolean {
  if (value === undefined || value === null || value === '' || typeof value === 'boolean') return false
  return !(typeof value === 'number' && /s$/i.test(key))
}
