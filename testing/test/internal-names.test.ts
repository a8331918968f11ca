import { readdirSync, writeFileSync } from 'node:fs'
import { REPO, runPiped, scratchFolder } from '../helpers'
import { nameUses } from '../helpers/name-uses'

/** What these export is seen by programs, libraries, other copies of the package, or readers of the log file. */
const BOUNDARY = /src\/(entry\/|vendor\/|screen\/contract\/|records\/entry|tasks\/contract\/exec-error)/

test('every name that the build shortens is in use, and is seen only by our own source', () => {
  const list = "import('./scripts/internal-names.mjs').then((list) => console.log(...list.INTERNAL_NAMES))"
  const names = runPiped(['-e', list], { cwd: REPO }).stdout.match(/\w+/g)
  const files = ['color-support', 'gauge', 'log'].flatMap((name) =>
    readdirSync(`${REPO}/packages/${name}/src`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `${REPO}/packages/${name}/src/${file}`),
  )
  const { declared, fixed } = nameUses({ files, boundaries: files.filter((file) => BOUNDARY.test(file)) })

  expect(names).toEqual([...new Set(names)])
  expect(names.filter((name) => !declared.has(name))).toEqual([])
  expect(names.flatMap((name) => (fixed.has(name) ? `${name} ${fixed.get(name)}` : []))).toEqual([])
})

test('each way in which a name is seen outside would be found', () => {
  const file = `${scratchFolder()}/sample.ts`
  writeFileSync(
    file,
    `const state = { inner: 1, keyed: 2, probed: 3 }
    const key = 'keyed'
    const flags: Record<string, number> = { tabled: 1 }
    for (const each in { walked: 1 });
    type Patched = Error & { added?: 1 }
    const options = { recursive: true }
    export function make(given: { option: number }): { nested: { result: number }[] } {
      JSON.stringify({ stored: state.inner + state[key] })
      const loaded: { deep: { untyped: 1 } } = require('library')
      Object.keys({ listed: 'probed' in state })
      process.getBuiltinModule('node:fs').rmSync(process.title, options)
      return { nested: [{ result: given.option + Number((process as { cast?: number }).cast) }] }
    }`,
  )
  const { declared, fixed } = nameUses({ files: [file], boundaries: [file] })

  expect([...fixed.keys()]).toEqual(
    expect.arrayContaining(
      'option nested result stored keyed tabled walked listed probed recursive title cast added untyped'.split(
        ' ',
      ),
    ),
  )
  expect([declared.has('inner'), fixed.has('inner')]).toEqual([true, false])
})
