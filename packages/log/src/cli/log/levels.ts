import { badValue } from '../shell/arguments'

/** The logger's levels and the reporter's on one scale, lowest first. A command's output shows at `debug`. */
const ORDER = [
  ['silly'],
  ['debug', 'verbose', 'trace', 'output'],
  ['info', 'success', 'progress'],
  ['timing'],
  ['http'],
  ['notice'],
  ['warn', 'warning'],
  ['error'],
]
const RANKS = new Map(ORDER.flatMap((names, rank) => names.map((name) => [name, rank])))

/** A user's custom level counts as `info`, since the file does not hold its rank. */
export function rankOf(level: string): number {
  return RANKS.get(level) ?? rankOf('info')
}

export function parseLevel(text: string): number {
  const rank = RANKS.get(text.trim().toLowerCase())
  if (rank === undefined) throw badValue('level', text, `one of ${ORDER.map(([name]) => name).join(', ')}`)
  return rank
}
