import { parseArgs } from 'node:util'

export type FlagRules = Record<string, { type: 'string' | 'boolean'; short?: string }>

/** A switch that is on has the empty string. */
export type Flags = Map<string, string>

export class UsageError extends Error {}

const EVERYWHERE: FlagRules = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean' } }

/** Node's own errors for these mistakes take several lines, and do not say what is accepted. */
export function parseArguments(args: string[], own: FlagRules): { flags: Flags; files: string[] } {
  const options = { ...own, ...EVERYWHERE }
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true })
  const flags: Flags = new Map()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    if (!Object.hasOwn(options, name)) {
      const accepted = Object.keys(options).map((each) => `--${each}`)
      throw new UsageError(`unknown option ${rawName}; it accepts ${accepted.join(', ')}`)
    }
    const takesValue = options[name]?.type === 'string'
    if (takesValue && (!value || (!inlineValue && value.startsWith('--'))))
      throw new UsageError(`${rawName} needs a value`)
    if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value`)
    flags.set(name, value ?? '')
  }
  return { flags, files: positionals }
}

export function badValue(flag: string, value: string, accepted: string): UsageError {
  return new UsageError(`invalid --${flag} "${value}": expected ${accepted}`)
}
