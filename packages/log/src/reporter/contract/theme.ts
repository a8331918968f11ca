import type { ColorName } from '@gaugekit/gauge/internal/named-colors'
import type { Task } from './types'

/** A colour's name, or a function such as chalk's that puts styles around a text. */
export type Color = ColorName | ((text: string) => string)

/** The look of a reporter's rows and lines. */
export interface Theme {
  /** The mark for each state of a task, of up to 8 cells. */
  marks?: Marks | undefined
  /** The colours, each as a name or as a function such as chalk's. */
  colors?: Colors | undefined
  /** The spinner's frames, as a string or an array. */
  spinner?: string | readonly string[] | undefined
  /**
   * With false, no row or line says how long its task took.
   * @default true
   */
  durations?: boolean | undefined
  /**
   * The columns of a row with numbers, in order. In a narrow window, the last goes first. Plain lines follow the
   * list too.
   * @default ['bar', 'percent', 'count', 'rate', 'eta']
   * @example
   * columns: ['bar', 'count', ({ done = 0 }) => `${(done / 2 ** 20).toFixed(1)} MiB`]
   */
  columns?: readonly Column[] | undefined
  /**
   * How bars are drawn: as a thin line, in full blocks, or in two characters of your own.
   * @default 'line'
   */
  bar?: 'blocks' | 'line' | BarCharacters | undefined
  /**
   * With `'binary'`, bytes are counted in KiB and MiB, and not in kB and MB.
   * @default 'decimal'
   */
  bytes?: 'decimal' | 'binary' | undefined
}

type Marks = {
  /**
   * For a step that has not begun.
   * @default '·'
   */
  waiting?: string | undefined
  /**
   * For a task's start line.
   * @default '▸'
   */
  started?: string | undefined
  /**
   * For a task that has succeeded.
   * @default '✔'
   */
  done?: string | undefined
  /**
   * For a warning, and for a task that is done but had a problem.
   * @default '▲'
   */
  warning?: string | undefined
  /**
   * For an error, and for a task that has failed.
   * @default '✖'
   */
  failed?: string | undefined
  /**
   * For a task that was skipped.
   * @default '↓'
   */
  skipped?: string | undefined
  /**
   * For a task that was stopped.
   * @default '■'
   */
  stopped?: string | undefined
}

type Colors = {
  /**
   * For spinners and bars.
   * @default 'cyan'
   */
  accent?: Color | undefined
  /**
   * For guides, details and times.
   * @default 'dim'
   */
  quiet?: Color | undefined
  /**
   * For success.
   * @default 'green'
   */
  done?: Color | undefined
  /**
   * For warnings and stops.
   * @default 'yellow'
   */
  warning?: Color | undefined
  /**
   * For failures.
   * @default 'red'
   */
  failed?: Color | undefined
}

/** Two characters of one cell each. */
export type BarCharacters = {
  /** For the part that is done. */
  complete: string
  /** For the part that is left. */
  remaining: string
}

/** The numbers of a row. A number that is not known is undefined. */
export interface Figures {
  /** The amount of work that is done. */
  done: number | undefined
  /** The amount of work in all. */
  total: number | undefined
  /** `'bytes'`, or the word after the count. */
  unit: string | undefined
  /** The progress, from 0 to 1. */
  completed: number | undefined
  /** The amount of work a second. */
  rate: number | undefined
  /** The seconds that are left. */
  eta: number | undefined
  /** The seconds since the task began. */
  elapsed: number
}

/** Returns the text of one cell. It is called at each frame, for each row with numbers. */
export type ColumnFunction = (figures: Figures, task: Task) => string | undefined

/** A column of a row with numbers: a built-in column's name, or a function of your own. */
export type Column = 'bar' | 'percent' | 'count' | 'rate' | 'eta' | 'elapsed' | ColumnFunction
