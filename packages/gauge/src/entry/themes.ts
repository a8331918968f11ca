import { themes } from '../internal/bars'

export = themes
