import { lazy } from '../basics/lazy'

export const escapes = lazy<typeof import('ansi-escapes')>(() => require('ansi-escapes'))
