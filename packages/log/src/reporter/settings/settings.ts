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
  progress = true
  nest: boolean | 'strict' = false
  theme: CompiledTheme = { makeLook: createLook, functions: [], columns: undefined }

  #look: Look | undefined

  get look(): Look {
    this.#look ??= this.theme.makeLook(this.color, canDrawBlocks(this.stream ?? NOWHERE, this.env))
    return this.#look
  }

  /** Whether the stream gets each line of a command's output as it comes. */
  get streamsOutput(): boolean {
    return this.shows(this.format === 'json' ? 'info' : 'debug')
  }

  shows(level: LineLevel): boolean {
    return RANKS[level] >= this.threshold
  }

  /** The stream or the environment has changed. */
  forgetLook(): void {
    this.#look = undefined
  }
}
