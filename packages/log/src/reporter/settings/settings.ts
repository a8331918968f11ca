import type { ColumnList } from '@gaugekit/gauge/internal/layout'
import { canDrawBlocks, createLook, type Look } from '@gaugekit/gauge/internal/look'
import { NOWHERE } from '../../outputs/output'
import { OutputSettings } from '../../outputs/settings'
import type { ColumnFunction } from '../contract/theme'

export const RANKS = { debug: 0, info: 1, success: 1, warn: 2, error: 3, silent: 4 } as const

export type LineLevel = Exclude<keyof typeof RANKS, 'silent'>

/** A theme that has been checked. */
export interface CompiledTheme {
  makeLook(color: boolean, unicode: boolean): Look
  /** Undefined for the default columns. */
  columns: ColumnList | undefined
  /** The user's functions among the columns. */
  functions: readonly ColumnFunction[]
}

export class ReporterSettings extends OutputSettings {
  /** The rank of the lowest level that shows. */
  threshold: number = RANKS.info
  /** Separates this reporter's records from others in the same file. A process id alone can be used again. */
  readonly run = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`
  /** Whether a scope's debug lines show at any level. */
  isDebugScope: ((scope: string) => boolean) | undefined
  /** The path of the file of remembered times. */
  remember: string | undefined
  progress = true
  nest: boolean | 'strict' = false
  theme: CompiledTheme = { makeLook: createLook, functions: [], columns: undefined }

  #look: { color: boolean; look: Look } | undefined

  get look(): Look {
    const { color } = this
    if (this.#look?.color !== color)
      this.#look = {
        color,
        look: this.theme.makeLook(color, canDrawBlocks(this.stream ?? NOWHERE, this.env)),
      }
    return this.#look.look
  }

  /** Whether the stream gets each line of a command's output as it comes. */
  get streamsOutput(): boolean {
    return this.shows(this.format === 'json' ? 'info' : 'debug')
  }

  shows(level: LineLevel, scope = ''): boolean {
    const { capturer, threshold } = this
    if (capturer) return capturer.shows(level, scope)
    if (RANKS[level] >= threshold) return true
    return (
      level === 'debug' && scope !== '' && threshold < RANKS.silent && Boolean(this.isDebugScope?.(scope))
    )
  }

  /** The stream or the environment has changed. */
  forgetLook(): void {
    this.#look = undefined
  }
}
