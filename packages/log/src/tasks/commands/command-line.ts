import { isSecretKey, namesNextInList } from '../../records/redaction/keys'
import { MASK } from '../../records/redaction/ranges'

export type Hide = ((text: string) => string) | undefined

export function quoteForShell(arg: string): string {
  return /^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", `'\\''`)}'`
}

/** The command as one would type it. Its secrets go first, because quoting changes how they look. */
export function lineOf(program: string, args: string[], hide: Hide): string {
  if (!hide) return [program, ...args.map(quoteForShell)].join(' ')
  const words = args.map((arg, index) => {
    // An argument's end is known, so a value with spaces in it is hidden whole.
    const key = /^[\w.-]+(?==.)/s.exec(arg)?.[0]
    const isValue = namesNextInList(args[index - 1]) && /^[^-]/.test(arg)
    const hidden = isValue ? MASK : isSecretKey(key) ? `${key}=${MASK}` : hide(arg)
    const withoutMasks = hidden.replaceAll(MASK, '_')
    return quoteForShell(withoutMasks) === withoutMasks ? hidden : quoteForShell(hidden)
  })
  // A listed secret may lie across two arguments.
  return hide([hide(program), ...words].join(' '))
}
