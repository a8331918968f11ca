import type { Range } from './ranges'

/**
 * Secrets that can be recognised by their form. A pattern's first group is context, and the rest of the match is the
 * secret. Each pattern stops at a character that its own start contains, or consumes what it scans, so that the time
 * stays linear.
 */
const SHAPES = [
  // A URL's password. With a slash in it, it must not look like a port, nor follow a user that has a host.
  /(:\/\/(?!\[)[^\s:/?#"]*:)(?!\d{1,5}[?#])[^\s/"]+(?=@)/g,
  /(:\/\/(?!\[)[^\s:/?#@"]*:)(?!\d{1,5}[/?#])(?:(?!:\/\/)[^\s"@])+(?:@[^\s/"@]+){0,8}(?=@)/g,
  /(\bbearer +)(?!realm=|error=)[\w.~+/=|-]{6,}/gi,
  /()(?<![\w-])eyJ[\w-]{4,}\.[\w-]{2,}\.[\w.-]*[\w-]/g,
  /()(?:npm|gh[pousr])_[A-Za-z\d]{30,}/g,
  /()github_pat_\w{22,}/g,
]
/** What follows `Bearer` in a sentence. */
const PLAIN_WORD =
  /^(?:tokens?|auth[a-z]*|schemes?|headers?|credentials?|format|prefix|[a-z]+(?:ed|ing|tion))\.?$/i
const URL_USER = /(https?:\/\/)([^\s:/?#@"]{8,})(?=(?::(?:x-oauth-basic)?)?@)/g
const OPEN_SHAPE =
  /(?<=:\/\/[^\s:/]*:)(?!\d{1,5}(?:[/?#]|$))[^\s@]+$|(?:(?:npm|gh[pousr])_[A-Za-z\d]+|github_pat_\w+|eyJ[\w.-]+)$/

export function shapedSecrets(text: string): Range[] {
  const ranges: Range[] = []
  for (const pattern of SHAPES) {
    for (const { 0: match, 1: context = '', index } of text.matchAll(pattern)) {
      if (context.endsWith(' ') && PLAIN_WORD.test(match.slice(context.length))) continue
      ranges.push([index + context.length, index + match.length])
    }
  }
  for (const { 1: scheme = '', 2: user = '', index } of text.matchAll(URL_USER)) {
    if (user.length < 12 && /^[a-z.-]+$/.test(user)) continue
    ranges.push([index + scheme.length, index + scheme.length + user.length])
    // An inspected URL says its user again, a few lines on.
    const again = text.slice(index, index + 2048).indexOf(`username: '${user}'`)
    const start = index + again + "username: '".length
    if (again >= 0) ranges.push([start, start + user.length])
  }
  return ranges
}

/** Where a text that was cut off ends in what may be the start of such a secret, or else its length. */
export function startOfCutShape(text: string): number {
  const tail = text.slice(-256)
  const at = tail.search(OPEN_SHAPE)
  return at < 0 ? text.length : text.length - tail.length + at
}
