import { invalid } from '@gaugekit/gauge/internal/basics'
import type { CapturedLevel } from '../../outputs/capture'
import type { LoggerState, StyleObject } from '../contract/types'

export const BUILT_IN_LEVELS: [name: string, rank: number, style?: StyleObject, display?: string][] = [
  ['silly', -Infinity, { inverse: true }, 'sill'],
  ['verbose', 1000, { fg: 'cyan', bg: 'black' }, 'verb'],
  ['info', 2000, { fg: 'green' }],
  ['timing', 2500, { fg: 'green', bg: 'black' }],
  ['http', 3000, { fg: 'green', bg: 'black' }],
  ['notice', 3500, { fg: 'cyan', bg: 'black' }],
  ['warn', 4000, { fg: 'black', bg: 'yellow' }, 'WARN'],
  ['error', 5000, { fg: 'red', bg: 'black' }, 'ERR!'],
  ['silent', Infinity],
]

/** Methods that npmlog did not have. A program written for it may use these names for its levels. */
export const NEWER_METHODS: ReadonlySet<string> = new Set([
  'addSecret',
  'captureProcLog',
  'configure',
  'createLogger',
  'fail',
  'map',
  'scope',
  'share',
  'steps',
  'suspend',
  'track',
])

export function rankOf(logger: LoggerState, level: string): number | undefined {
  const rank = logger.levels[level]
  // 'constructor' and its like come from Object.prototype.
  return typeof rank === 'function' || typeof rank === 'object' ? undefined : rank
}

/** An unknown `level` hides nothing, and a rank of Infinity never shows. */
export function isShown(logger: LoggerState, rank: number | undefined): boolean {
  return rank !== undefined && rank !== Infinity && !(rank < (logger.levels[logger.level] as number))
}

/** The reporter's level for one of the logger's. Undefined for a level that never shows. */
export function capturedLevelOf(logger: LoggerState, level: string): CapturedLevel | undefined {
  const rank = rankOf(logger, level)
  if (rank === undefined || rank === Infinity) return undefined
  // These two rank above `info`, but tell of requests and timings, which are detail.
  if (rank < 2000 || level === 'http' || level === 'timing') return 'debug'
  return rank < 4000 ? 'info' : rank < 5000 ? 'warn' : 'error'
}

export function invalidLevel(logger: LoggerState, level: unknown): TypeError {
  return invalid('log level', level, `one of ${Object.keys(logger.levels).join(', ')}`)
}
