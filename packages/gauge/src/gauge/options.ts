import { invalid } from '../basics/invalid'
import type { Clock, Environment, OutputStream, Terminal } from '../contract/types'
import type { ThemeQuery, ThemeSet } from '../layout/theme-set'
import { smoothTheme } from '../layout/themes'
import type { Status, Template, Theme } from '../layout/types'
import { channelOf, chooseMode, isStream, type SlotOptions } from '../screen/slot-options'
import { canDrawBlocks, hasUnicode, wantsColor } from '../screen/streams/appearance'

/** What a Gauge needs of a replacement for its Plumbing. */
export interface PlumbingLike {
  /** Gives the line for a status. */
  show(status: Status): string
  /** Is called when the theme changes. */
  setTheme?(theme: Theme): void
  /** Is called when the template changes. */
  setTemplate?(template: Template): void
  /** Is called when the terminal's width changes. */
  setWidth?(width: number): void
}

/** A theme, a theme's name, or hints for picking a default. */
export type ThemeChoice = string | ThemeQuery | Theme

/** The options of a Gauge. */
export interface Options {
  /**
   * The milliseconds between frames.
   * @default 50
   */
  updateInterval?: number | undefined
  /**
   * With false, an update is drawn at once if the interval has passed.
   * @default true
   */
  fixedFramerate?: boolean | undefined
  /**
   * The set in which a theme's name is looked up.
   * @default the built-in themes
   */
  themes?: ThemeSet | undefined
  /**
   * A theme, a theme's name, or hints for picking one.
   * @default a theme that suits the terminal
   */
  theme?: ThemeChoice | undefined
  /**
   * The parts of the line.
   * @default a bar, a spinner, the numbers if there are any, and the labels
   */
  template?: Template | undefined
  /**
   * Hides the cursor while the bar shows.
   * @default true
   */
  hideCursor?: boolean | undefined
  /** The terminal behind the stream, where that is a wrapper. */
  tty?: Terminal | null | undefined
  /**
   * With true, the bar is drawn even into a file or a pipe.
   * @default true on a TTY or with `plain`
   */
  enabled?: boolean | undefined
  /** A class of your own that turns a status into a line. */
  Plumbing?: (new (theme: Theme, template: Template, width: number) => PlumbingLike) | undefined
  /**
   * Erases the bar and shows the cursor at exit, and on a signal such as SIGINT.
   * @default true
   */
  cleanupOnExit?: boolean | undefined
  /**
   * While the bar shows, other writes to this terminal land above it.
   * @default true
   */
  intercept?: boolean | undefined
  /**
   * Prints whole lines where rows cannot be redrawn, as in CI.
   * @default false
   */
  plain?: boolean | undefined
  /**
   * Also shows the progress in the taskbar, on terminals that can.
   * @default false
   */
  taskbar?: boolean | undefined
  /**
   * The environment variables to read, for tests.
   * @default process.env
   */
  env?: Environment | undefined
  /**
   * The clock, for tests.
   * @default the real clock
   */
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
