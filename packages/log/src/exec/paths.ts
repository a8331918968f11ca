import { node } from '@gaugekit/gauge/internal/basics'

export const { basename, delimiter, dirname, isAbsolute, join, resolve, sep } = node.path
