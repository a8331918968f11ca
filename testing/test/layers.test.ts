import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { REPO } from '../helpers'

/** Lowest first. A file belongs to the first that its path starts with, and may import from those before it. */
const LAYERS = [
  'color-support',
  'gauge/src/text',
  'gauge/src/numbers',
  'gauge/src/layout',
  'gauge/src/screen',
  'gauge',
  'log/src/work',
  'log',
]
/** Leaves that any layer of their package may use. */
const LEAVES = /^gauge\/src\/(basics|vendor)\//

const sources = readdirSync(`${REPO}/packages`).flatMap((name) =>
  readdirSync(`${REPO}/packages/${name}/src`, { recursive: true })
    .filter((file) => /\.m?ts$/.test(file))
    .map((file) => ({
      path: `${name}/src/${file}`,
      text: readFileSync(`${REPO}/packages/${name}/src/${file}`, 'utf8'),
    })),
)
const layerOf = (path) => LAYERS.findIndex((layer) => path === layer || path.startsWith(`${layer}/`))

test('imports point up the layers, and cross a package only by its name', () => {
  const wrong = sources.flatMap(({ path, text }) =>
    [...text.matchAll(/(?:from |require\()'(\.[^']*|@gaugekit\/[^']*)'/g)].flatMap(([, specifier]) => {
      const isRelative = specifier.startsWith('.')
      const target = isRelative
        ? posix.join(posix.dirname(path), specifier)
        : specifier.replace('@gaugekit/', '')
      const escapes = isRelative && target.split('/')[0] !== path.split('/')[0]
      return escapes || (!LEAVES.test(target) && layerOf(target) > layerOf(path))
        ? `${path} → ${specifier}`
        : []
    }),
  )
  expect(wrong).toEqual([])
})

test('only the screen keeps timers or listens for signals', () => {
  const users = sources.filter(({ text }) => /setTimeout|setInterval|'SIG[A-Z]+'/.test(text))
  expect(new Set(users.map(({ path }) => posix.dirname(path)))).toEqual(
    new Set(['gauge/src/screen/process', 'gauge/src/screen']),
  )
})
