// What each source file imports and exports, and which built file it belongs to.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import { PARTS } from './parts.mjs'

const namesIn = (list) =>
  list
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name && !name.startsWith('type '))

function targetOf(name, path) {
  if (/^(bin$|entry\/|internal\/)/.test(path)) return `${path}.js`
  if (path.startsWith('cli/')) return 'cli/main.js'
  const matches = Object.entries(PARTS[name]).flatMap(([part, paths]) =>
    paths.filter((each) => `${path}/`.startsWith(`${each}/`)).map(({ length }) => ({ part, length })),
  )
  const [best] = matches.sort((a, b) => b.length - a.length)
  if (best) return `parts/${best.part}.js`
  // A package with no parts is small enough for each entry point to hold what it uses.
  if (Object.keys(PARTS[name]).length > 0)
    throw new Error(`scripts/parts.mjs has no part for ${name}/${path}`)
}

function read(name, file) {
  const source = resolve(`packages/${name}/src`, file)
  const text = readFileSync(source, 'utf8')
  const all = (pattern) => Array.from(text.matchAll(pattern), ([, found]) => found)
  return {
    package: name,
    source,
    target: targetOf(name, file.slice(0, -3).replaceAll(sep, '/')),
    imports: all(/^(?:import|export) \{([^}]*)\} from '[.@]/gm)
      .flatMap(namesIn)
      .map((each) => each.split(' as ')[0]),
    requires: all(/require\('(\.[^']*)'\)/g).map((path) => resolve(source, '..', `${path}.ts`)),
    exports: [
      ...all(/^export (?:async |abstract )?(?:function\*?|class|const|let) (\w+)/gm),
      ...all(/^export \{([^}]*)\} from '\w/gm)
        .flatMap(namesIn)
        .map((each) => each.split(' as ').at(-1)),
    ],
  }
}

export const MODULES = Object.keys(PARTS).flatMap((name) =>
  readdirSync(`packages/${name}/src`, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => read(name, file)),
)
