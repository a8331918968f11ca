import { Chalk } from '../vendor/chalk'
import type { Paint } from './smooth'

export const COLOR_NAMES = [
  'black',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
  'white',
  'gray',
  'dim',
  'bold',
] as const

export type ColorName = (typeof COLOR_NAMES)[number]

export function paintNamed(name: ColorName): Paint {
  return new Chalk({ level: 1 })[name]
}
