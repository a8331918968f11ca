import { themes } from '../layout/themes'

export = themes
