import { invalid } from '../basics/invalid'
import type { Clock, Environment, OutputStream, Terminal } from '../contract/types'
import { createLook, type Look } from '../layout/smooth'
import type { ThemeQuery, ThemeSet } from '../layout/theme-set'
import { isUntouchedDefault, smoothTheme } from '../layout/themes'
import type { Status, Template, Theme } from '../layout/types'
import type { ByteStyle } from '../numbers/figures'
import { channelOf, chooseMode, isStream, type SlotOptions } from '../screen/slot-options'
import { canDrawBlocks, hasUnicode, wantsColor } from '../screen/streams/appearance'

/** What a Gauge needs of a replacement for its Plumbing. */
export interface PlumbingLike {
  /** Returns the line for a status. */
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
   * With `'binary'`, bytes are counted in KiB and MiB, and not in kB and MB.
   * @default 'decimal'
   */
  bytes?: 'decimal' | 'binary' | undefined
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

/** Only a string is checked, since a program may keep a number of its own under this key. */
export function byteStyleOf({ bytes }: Options): ByteStyle | undefined {
  if (bytes === 'binary' || bytes === 'decimal') return bytes
  if (typeof bytes === 'string') throw invalid('bytes', bytes, "'decimal' or 'binary'")
  return undefined
}

/** The reporter's look, unless the program has chosen a theme, or has changed the default one. */
export function sharedLookFor(
  choice: ThemeChoice | undefined,
  themes: ThemeSet,
  slot: SlotOptions,
): Look | undefined {
  const hints = hintsOf(choice)
  if (!hints || !isUntouchedDefault(themes, chooseTheme(choice, themes, slot))) return undefined
  const { tty, env } = slot
  return createLook(hints.hasColor ?? wantsColor(tty, env), hints.hasUnicode ?? canDrawBlocks(tty, env))
}

/** Returns undefined for a theme or a theme's name. No choice at all is an empty set of hints. */
function hintsOf(choice: ThemeChoice | undefined): ThemeQuery | undefined {
  if (choice && typeof choice !== 'object') return undefined
  const query = (choice || {}) as ThemeQuery
  const hinted = (query.hasUnicode ?? query.hasColor ?? query.platform ?? undefined) !== undefined
  return hinted || Object.values(query).every((value) => value === undefined || value === null)
    ? query
    : undefined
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
  const query = hintsOf(choice)
  if (!query) return choice as Theme
  return themes.getDefault({
    hasUnicode: query.hasUnicode ?? hasUnicode(tty, env),
    hasColor: query.hasColor ?? wantsColor(tty, env),
    platform: query.platform ?? process.platform,
  })
}
