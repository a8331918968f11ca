import type { Align } from '../text/align'

/** What a Gauge shows. Other keys can be used by your own template items. */
export interface GivenStatus {
  /** The main label. */
  section?: string | number | null | undefined
  /** A second label, which follows the section. */
  subsection?: string | number | null | undefined
  /** From 0 to 1. */
  completed?: number | undefined
  /** The amount of work that is done. Giving it or `total` adds a count, a rate and an ETA to the bar. */
  done?: number | bigint | undefined
  /** The amount of work in all. */
  total?: number | bigint | undefined
  /** `'bytes'`, or a word to show after the count. */
  unit?: string | undefined
  /** How often the spinner has turned. */
  spun?: number | undefined
  [key: string]: unknown
}

/** A status as themes and Plumbings get it. */
export interface Status extends GivenStatus {
  /** The amount of work that is done. */
  done?: number | undefined
  /** The amount of work in all. */
  total?: number | undefined
}

// The type is taken from a method, so that a user's function may declare narrower parameter types.
export type Renderer = {
  render(values: Status, theme: unknown, width: number): string | number | null | undefined
}['render']

export type Value = string | number | Renderer

export interface BarTheme {
  /** The character for the part of the bar that is done. */
  complete?: string
  /** The character for the part of the bar that is left. */
  remaining?: string
  /** Text before the part that is done, such as a colour code. */
  preComplete?: string
  /** Text after the part that is done. */
  postComplete?: string
  /** Text before the part that is left. */
  preRemaining?: string
  /** Text after the part that is left. */
  postRemaining?: string
}

/** How each type of template item looks. The keys `preName` and `postName` go around the item of the type `name`. */
export interface Theme {
  /** Draws the bar. */
  progressbar?: Value
  /** The characters of the bar. */
  progressbarTheme?: BarTheme
  /** Another spelling of `progressbarTheme`. */
  progressBarTheme?: BarTheme
  /** Draws the spinner. */
  activityIndicator?: Value
  /** The spinner's frames, as a string or an array. */
  activityIndicatorTheme?: string | readonly string[]
  [key: string]: Value | object | boolean | null | undefined
}

/** Cells, or a share of the line such as `'25%'`. */
export type Length = number | `${number}%` | (string & {})

/** One part of a Gauge's line. */
export interface TemplateItem {
  /**
   * A key of the status or of the theme. Built in: `section`, `subsection`, `progressbar`, `activityIndicator`,
   * `percent`, `count`, `rate`, `eta` and `elapsed`.
   */
  type?: string
  /** Shown in place of the type's value. */
  value?: Value
  /** Shown when the type has no value. */
  default?: Value
  /**
   * The spaces between this item and its neighbours.
   * @default 0
   */
  kerning?: number
  /**
   * The spaces before the item.
   * @default 0
   */
  padLeft?: number
  /**
   * The spaces after the item.
   * @default 0
   */
  padRight?: number
  /**
   * `'left'`, `'right'` or `'center'`.
   * @default 'left'
   */
  align?: Align | (string & {})
  /** The item's width: cells, or a share of the line such as `'25%'`. */
  length?: Length
  /** The minimum width, if there is no `length`. */
  minLength?: Length
  /** The maximum width, if there is no `length`. */
  maxLength?: Length
}

/** The parts of a Gauge's line, from left to right. A string is shown as it is. */
export type Template = readonly (string | TemplateItem)[]
