import { baseTheme } from '../internal/bars'

export = baseTheme
