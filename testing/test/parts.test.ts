import { readdirSync, readFileSync } from 'node:fs'
import { REPO, runPiped } from '../helpers'

const files = ['gauge', 'log'].flatMap((name) =>
  ['parts', 'entry'].flatMap((folder) =>
    readdirSync(`${REPO}/packages/${name}/dist/${folder}`)
      .filter((file) => file.endsWith('.js'))
      .map((file) => `${REPO}/packages/${name}/dist/${folder}/${file}`),
  ),
)

test('each module is built into one file', () => {
  // esbuild heads a module's code with its path.
  const modules = files.flatMap((file) => [
    ...new Set(readFileSync(file, 'utf8').match(/(?<=^\/\/ )packages\/.*/gm)),
  ])
  expect(modules.length).toBeGreaterThan(100)
  expect(modules.filter((module, index) => modules.indexOf(module) < index)).toEqual([])
})

test('no parts load each other in a circle, whichever comes first', () => {
  const loadEach = `for (const file of process.argv.slice(1)) {
    for (const loaded in require.cache) delete require.cache[loaded]
    require(file)
  }`
  expect(runPiped(['-e', loadEach, ...files])).toMatchObject({ status: 0, stderr: '' })
})

test("only one module requires Node's own, as the rest would fail in an ES module bundle", () => {
  const requiring = files
    .flatMap((file) => readFileSync(file, 'utf8').split(/^\/\/ (?=packages\/)/m))
    .filter((module) => /require\("node:/.test(module))
  expect(requiring.map((module) => module.split('\n')[0])).toEqual(['packages/gauge/src/basics/node.ts'])
})
