import type { Align } from '../text/align'

/** A status as a program gives it. */
export interface GivenStatus {
  section?: string | number | null | undefined
  subsection?: string | number | null | undefined
  /** From 0 to 1. */
  completed?: number | undefined
  done?: number | bigint | undefined
  total?: number | bigint | undefined
  /** `'bytes'`, or a word to show after the count. */
  unit?: string | undefined
  /** How often the spinner has turned. */
  spun?: number | undefined
  [key: string]: unknown
}

/** A status as themes and Plumbings get it. */
export interface Status extends GivenStatus {
  done?: number | undefined
  total?: number | undefined
}

// The type is taken from a method, so that a user's function may declare narrower parameter types.
export type Renderer = {
  render(values: Status, theme: unknown, width: number): string | number | null | undefined
}['render']

export type Value = string | number | Renderer

export interface BarTheme {
  complete?: string
  remaining?: string
  preComplete?: string
  postComplete?: string
  preRemaining?: string
  postRemaining?: string
}

export interface Theme {
  progressbar?: Value
  progressbarTheme?: BarTheme
  progressBarTheme?: BarTheme
  activityIndicator?: Value
  activityIndicatorTheme?: string | readonly string[]
  [key: string]: Value | object | boolean | null | undefined
}

/** Cells, or a share of the line such as `'25%'`. */
export type Length = number | `${number}%` | (string & {})

export interface TemplateItem {
  type?: string
  value?: Value
  default?: Value
  kerning?: number
  padLeft?: number
  padRight?: number
  align?: Align | (string & {})
  length?: Length
  minLength?: Length
  maxLength?: Length
}

export type Template = readonly (string | TemplateItem)[]
