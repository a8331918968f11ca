import { createColorSupport } from '../color-support'
import { detectFeatures } from '../features'
import { detectLevel } from '../level'
import type * as types from '../types'

const colorSupport: types.ColorSupport = createColorSupport({
  level: (options) => detectLevel(options).level,
  features: detectFeatures,
})

declare namespace colorSupport {
  export type Options = types.Options
  export type Support = types.Support
  export type Capabilities = types.Capabilities
}

export = colorSupport
