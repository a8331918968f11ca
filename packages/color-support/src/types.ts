export type Environment = Readonly<Record<string, string | undefined>>

export type Level = 0 | 1 | 2 | 3

/** The colours that a terminal can show. */
export interface Support {
  /** 0 for none, 1 for the 16 basic colours, 2 for 256 colours, and 3 for 16 million. */
  level: Level
  /** The terminal shows the 16 basic colours. */
  hasBasic: boolean
  /** The terminal shows 256 colours. */
  has256: boolean
  /** The terminal shows 16 million colours. */
  has16m: boolean
}

/** What to detect colour for, and which rules to skip. */
export interface Options {
  /** Skips detection. Anything but 0 to 3 is ignored. */
  level?: number | undefined
  /**
   * Returns an object at level 0, in place of `false`.
   * @default false
   */
  alwaysReturn?: boolean | undefined
  /**
   * Skips the rule that a stream which is no TTY has no colour.
   * @default false
   */
  ignoreTTY?: boolean | undefined
  /**
   * Skips the rule that `TERM=dumb` has no colour.
   * @default false
   */
  ignoreDumb?: boolean | undefined
  /**
   * Skips the rules for CI.
   * @default false
   */
  ignoreCI?: boolean | undefined
  /**
   * The environment variables to read.
   * @default process.env
   */
  env?: Environment | undefined
  /**
   * The stream that would get the colour.
   * @default process.stdout
   */
  stream?: object | undefined
  /**
   * The terminal's name.
   * @default env.TERM
   */
  term?: string | undefined
  /**
   * The operating system, as Node names it.
   * @default process.platform
   */
  platform?: string | undefined
}

/** What a terminal can do besides colour. */
export interface Capabilities {
  /** What `colorSupport(options)` returns. */
  color: Support | false
  /** The terminal can show Unicode. */
  unicode: boolean
  /** Someone is watching a terminal whose rows can be redrawn. */
  interactive: boolean
  /** The terminal shows OSC 9;4 as progress, not as a desktop alert. */
  taskbar: boolean
}

/** Detects colour support. The function also has the result for `process.stdout` as its own properties. */
export interface ColorSupport extends Support {
  /** Detects the colours of a stream. Returns `false` if it has none. The result is also copied to `target`. */
  (options: Options & { alwaysReturn: true }, target?: object): Support
  (options?: Options, target?: object): Support | false
  /** Detects colour, Unicode, whether rows can be redrawn, and taskbar progress. */
  capabilities(options?: Options): Capabilities
}
