import { baseTheme } from '../layout/base-theme'

export = baseTheme
