import type { ColorName } from '@gaugekit/gauge/internal/named-colors'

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
   * @default '⚠'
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
