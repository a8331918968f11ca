import { createColorSupport } from '../color-support'
import type { ColorSupport } from '../types'

const colorSupport: ColorSupport = createColorSupport({
  level: () => 0,
  features: () => ({ unicode: false, interactive: false, taskbar: false }),
})

export = colorSupport
