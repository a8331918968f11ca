import type { ColorName } from '@gaugekit/gauge/internal/look'

/** A colour's name, or a function such as chalk's that puts styles around a text. */
export type Color = ColorName | ((text: string) => string)

type Some<Key extends string, Value> = { [Each in Key]?: Value | undefined }

export interface Theme {
  marks?:
    | Some<'waiting' | 'started' | 'done' | 'warning' | 'failed' | 'skipped' | 'stopped', string>
    | undefined
  /** `accent` is for spinners and bars, and `quiet` for guides, details and times. */
  colors?: Some<'accent' | 'quiet' | 'done' | 'warning' | 'failed', Color> | undefined
  /** Its frames, as in a gauge theme's `activityIndicatorTheme`. */
  spinner?: string | readonly string[] | undefined
  /** Default true. With false, no row or line says how long its task took. */
  durations?: boolean | undefined
}
