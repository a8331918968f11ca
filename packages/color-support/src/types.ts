export type Environment = Readonly<Record<string, string | undefined>>

export type Level = 0 | 1 | 2 | 3

export interface Support {
  level: Level
  hasBasic: boolean
  has256: boolean
  has16m: boolean
}

export interface Options {
  /** Skips detection. Anything but 0 to 3 is ignored. */
  level?: number | undefined
  /** Gives an object at level 0, in place of `false`. */
  alwaysReturn?: boolean | undefined
  ignoreTTY?: boolean | undefined
  ignoreDumb?: boolean | undefined
  ignoreCI?: boolean | undefined
  env?: Environment | undefined
  stream?: object | undefined
  term?: string | undefined
  platform?: string | undefined
}

export interface Capabilities {
  /** What `colorSupport(options)` returns. */
  color: Support | false
  unicode: boolean
  /** Someone is watching a terminal whose rows can be redrawn. */
  interactive: boolean
  /** The terminal shows OSC 9;4 as progress, not as a desktop alert. */
  taskbar: boolean
}

export interface ColorSupport extends Support {
  (options: Options & { alwaysReturn: true }, target?: object): Support
  (options?: Options, target?: object): Support | false
  capabilities(options?: Options): Capabilities
}
