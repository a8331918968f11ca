import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { REPO } from '../helpers'

/** Lowest first. A folder may import from the rows before its own, but not from the others in its row. */
const LAYERS = {
  gauge: [
    ['basics', 'vendor'],
    ['text'],
    ['numbers'],
    ['layout', 'contract'],
    ['process'],
    ['screen'],
    ['gauge', 'testing'],
    ['v1'],
    ['internal', 'entry'],
  ],
  log: [
    ['work', 'records', 'options'],
    ['outputs'],
    ['ci'],
    ['exec'],
    ['tasks'],
    ['display'],
    ['npmlog', 'reporter'],
    ['entry', 'cli'],
  ],
}

const filesIn = (folder) => readdirSync(`${REPO}/packages/${folder}`, { recursive: true })
const sources = Object.keys(LAYERS).flatMap((name) =>
  filesIn(`${name}/src`)
    .filter((file) => /\.m?ts$/.test(file))
    .map((file) => ({ name, file, text: readFileSync(`${REPO}/packages/${name}/src/${file}`, 'utf8') })),
)
/** Every import of every kind: of values, of types, and at first use. */
const imports = sources.flatMap(({ name, file, text }) =>
  [...text.matchAll(/(?:from |import |(?:require|import)\()'([^']*)'/g)].map(([, specifier]) => ({
    name,
    file,
    specifier,
    target: specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined,
  })),
)
const describeImport = ({ name, file, specifier }) => `${name}/${file} → ${specifier}`
const topOf = (path) => path.split('/')[0]

function findCycle(edges) {
  const cleared = new Set()
  const visit = (path) => {
    const from = path.at(-1)
    if (path.indexOf(from) < path.length - 1) return path.slice(path.indexOf(from))
    if (cleared.has(from)) return undefined
    for (const [start, end] of edges) {
      const cycle = start === from && end !== from && visit([...path, end])
      if (cycle) return cycle
    }
    cleared.add(from)
  }
  return edges.map(([from]) => visit([from])).find(Boolean)
}

describe.each(Object.entries(LAYERS))('%s', (name, layers) => {
  const own = imports.filter((each) => each.name === name && each.target)
  const layerOf = (path) => layers.findIndex((row) => row.includes(topOf(path)))

  test('has no file outside the layers', () => {
    expect(readdirSync(`${REPO}/packages/${name}/src`).sort()).toEqual(layers.flat().sort())
  })

  test('imports only from lower layers', () => {
    const allowed = ({ file, target }) =>
      topOf(file) === topOf(target) || (layerOf(target) >= 0 && layerOf(target) < layerOf(file))
    expect(own.filter((each) => !allowed(each)).map(describeImport)).toEqual([])
  })

  test('has no cycle among its folders, at any depth', () => {
    expect(findCycle(own.map(({ file, target }) => [file, target].map(posix.dirname)))).toBeUndefined()
  })

  test('has each test where its source is', () => {
    const tests = filesIn(`${name}/test`).filter((file) => /(?<!differential)\.test\.ts$/.test(file))
    const hasSource = (file) => existsSync(`${REPO}/packages/${name}/src/${file.replace('.test', '')}`)
    expect(tests.filter((file) => !hasSource(file))).toEqual([])
  })
})

test('a cycle would be found', () => {
  const edges = ['ab', 'bc', 'cd', 'db'].map((pair) => [...pair])
  expect(findCycle(edges)).toEqual([...'bcdb'])
})

test('a package reaches another only by a name that it exports', () => {
  const allowed = { gauge: /^@gaugekit\/color-support$/, log: /^@gaugekit\/gauge\/internal\/[\w-]+$/ }
  const crossing = imports.filter(({ specifier }) => specifier.startsWith('@gaugekit/'))
  expect(
    crossing.filter(({ name, specifier }) => !allowed[name].test(specifier)).map(describeImport),
  ).toEqual([])
})

test('only gauge/process keeps timers or listens for signals', () => {
  const users = sources.filter(({ text }) => /setTimeout|setInterval|(on|once|Listener)\('SIG/.test(text))
  expect(new Set(users.map(({ name, file }) => `${name}/${posix.dirname(file)}`))).toEqual(
    new Set(['gauge/process']),
  )
})
