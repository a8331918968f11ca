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
  // This one has only a function, which the build moves.
  expect(modules).toContain('packages/gauge/src/basics/attempt.ts')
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

test('functions become arrows only where no program could tell', () => {
  const sample = `"use strict";
    var early = hoisted();
    function hoisted(value = 1) { return value }
    async function waits() { await 0 }
    function* yields() {}
    function method() { return () => this }
    function counts() { return arguments.length }
    function Made() { return new.target }
    function Base() {}
    Base.prototype.shared = 1;
    function createReporter() {}
    var all = [hoisted, waits, yields, method, counts, Made, Base, createReporter];
    console.log(early, ...all.filter((each) => !each.prototype).map((each) => each.name + each.length))`
  const run = "import('./scripts/shrink.mjs').then(({ toArrows }) => eval(toArrows(process.argv[1])))"
  expect(runPiped(['-e', run, sample], { cwd: REPO })).toMatchObject({
    stdout: '1 hoisted0 waits0\n',
    stderr: '',
  })
})
