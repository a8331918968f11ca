import type { Capabilities, ColorSupport, Level, Options, Support } from './types'

export interface Detector {
  level(options: Options): Level
  features(options: Options): Omit<Capabilities, 'color'>
}

const FLAGS = ['level', 'hasBasic', 'has256', 'has16m'] as const

function supportAt(level: Level): Support {
  return { level, hasBasic: level >= 1, has256: level >= 2, has16m: level >= 3 }
}

/** Builds the public function, which the Node and browser builds share, around a detector. */
export function createColorSupport(detector: Detector): ColorSupport {
  function colorSupport(options?: Options, target: object = {}): Support | false {
    const support = Object.assign(target, supportAt(detector.level(options ?? {})))
    return support.hasBasic || options?.alwaysReturn ? support : false
  }
  colorSupport.capabilities = (options?: Options): Capabilities => ({
    color: colorSupport(options),
    ...detector.features(options ?? {}),
  })

  // The flags are computed at their first use, because asking about process.stdout opens that stream.
  let defaults: Support | undefined
  const flags = (): Support => (defaults ??= supportAt(detector.level({})))
  for (const flag of FLAGS) {
    Object.defineProperty(colorSupport, flag, {
      get: () => flags()[flag],
      set: (value: unknown) => Object.assign(flags(), { [flag]: value }),
      enumerable: true,
      configurable: true,
    })
  }
  return colorSupport as ColorSupport
}
