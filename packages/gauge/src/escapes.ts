import { lazy } from './lazy'

export const escapes = lazy<typeof import('ansi-escapes')>(() => require('ansi-escapes'))
