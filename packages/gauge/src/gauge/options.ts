import { invalid } from '../basics/invalid'
import type { Clock, Environment, OutputStream, Terminal } from '../contract/types'
import type { ThemeQuery, ThemeSet } from '../layout/theme-set'
import { smoothTheme } from '../layout/themes'
import type { Status, Template, Theme } from '../layout/types'
import { channelOf, chooseMode, isStream, type SlotOptions } from '../screen/slot-options'
import { canDrawBlocks, hasUnicode, wantsColor } from '../screen/streams/appearance'

/** What a Gauge needs of a replacement for its Plumbing. */
export interface PlumbingLike {
  show(status: Status): string
  setTheme?(theme: Theme): void
  setTemplate?(template: Template): void
  setWidth?(width: number): void
}

/** A theme, a theme's name, or hints for picking a default. */
export type ThemeChoice = string | ThemeQuery | Theme

export interface Options {
  /** Milliseconds between frames. Default 50. */
  updateInterval?: number | undefined
  /** Default true. With false, an update is drawn at once if the interval has passed. */
  fixedFramerate?: boolean | undefined
  themes?: ThemeSet | undefined
  theme?: ThemeChoice | undefined
  template?: Template | undefined
  hideCursor?: boolean | undefined
  /** The terminal behind the stream, where that is a wrapper. */
  tty?: Terminal | null | undefined
  enabled?: boolean | undefined
  Plumbing?: (new (theme: Theme, template: Template, width: number) => PlumbingLike) | undefined
  cleanupOnExit?: boolean | undefined
  /** Default true: other writes to this terminal land above the bars. */
  intercept?: boolean | undefined
  /** Print whole lines where rows cannot be redrawn. */
  plain?: boolean | undefined
  taskbar?: boolean | undefined
  env?: Environment | undefined
  clock?: Clock | undefined
}

/** A constructor's two arguments, which may come in either order. */
export function streamAndOptions<Given>(...args: unknown[]): [OutputStream, Given] {
  const options = args.find((given) => given && !isStream(given)) ?? {}
  if (typeof options !== 'object') throw invalid('options', options, 'an object or a stream')
  return [args.find(isStream) ?? process.stderr, options as Given]
}

export function startsEnabled(options: Options, slot: SlotOptions): boolean {
  return Boolean(options.enabled ?? (chooseMode({ ...slot, forced: false }) !== 'off' || channelOf(slot)))
}

export function chooseTheme(
  choice: ThemeChoice | undefined,
  themes: ThemeSet,
  { tty, env }: SlotOptions,
): Theme {
  if (choice === 'smooth' || choice === 'colorSmooth') {
    const unicode = canDrawBlocks(tty, env)
    const color = choice === 'colorSmooth' && wantsColor(tty, env)
    const theme = themes.getTheme(choice)
    return unicode && color === (choice === 'colorSmooth')
      ? theme
      : { ...theme, ...smoothTheme(unicode, color) }
  }
  if (typeof choice === 'string' && choice !== '') return themes.getTheme(choice)
  if (choice && typeof choice !== 'object') throw invalid('theme', choice, 'a theme object, a name or hints')
  const query = (choice || {}) as ThemeQuery
  const hinted = (query.hasUnicode ?? query.hasColor ?? query.platform ?? undefined) !== undefined
  if (!hinted && Object.values(query).some((value) => value !== undefined && value !== null))
    return choice as Theme
  return themes.getDefault({
    hasUnicode: query.hasUnicode ?? hasUnicode(tty, env),
    hasColor: query.hasColor ?? wantsColor(tty, env),
    platform: query.platform ?? process.platform,
  })
}
