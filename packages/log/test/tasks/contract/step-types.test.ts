import { writeFileSync } from 'node:fs'
import { consumerProject, typeErrorsIn } from '@gaugekit/testing'

/** Every mix of plain and conditional steps, with and without a first one that takes no arguments. */
function callsOn(face) {
  const lists = [1, 2, 3, 4, 5, 6, 7].flatMap((length) =>
    Array.from({ length: Math.min(2 ** length, 20) }, (_, mix) =>
      Array.from({ length }, (_, at) => `${(mix >> at) & 1 ? 'git && ' : ''}{ run: (_, task) => task.name }`),
    ),
  )
  const firsts = ['', '{ run: () => 1 }, ', 'git && { run: () => 1 }, ']
  return lists.flatMap((steps) => firsts.map((first) => `await ${face}.steps([${first}${steps.join(', ')}])`))
}

test('`task` is typed in any number of steps, conditional or not', () => {
  const project = consumerProject()
  const head = [
    "import log from 'gaugekit'",
    "import reporter from 'gaugekit/reporter'",
    'declare const git: boolean',
  ]
  writeFileSync(`${project}/steps.mts`, [...head, ...callsOn('log'), ...callsOn('reporter')].join('\n'))
  expect(typeErrorsIn(project)).toBe('')
})

test('earlier steps keep their types beside a conditional one', () => {
  const project = consumerProject()
  const program = `import reporter, { type Step } from 'gaugekit/reporter'
    declare const git: boolean
    const is = <Wanted,>() => <Given,>(_: Given & ([Given, Wanted] extends [Wanted, Given] ? 0 extends 1 & Given ? never : unknown : never)) => {}
    is<[string[], number | undefined, boolean, 'done']>()(await reporter.steps([
      { run: async () => ['a'] },
      { when: (files) => files.length > 0, run: (files) => { is<string[]>()(files); return files.length } },
      { run: (previous) => { is<string[] | number>()(previous); return git } },
      { when: 'always', run: () => 'done' as const },
    ]))
    is<[number | undefined]>()(await reporter.steps([{ when: async () => git, run: () => 1 }]))
    is<(number | string | boolean | Date)[]>()(await reporter.steps([
      { run: () => 1 },
      { run: (count) => { is<number>()(count); return count.toFixed() } },
      git && { run: (text) => text.startsWith('1') },
      { run: (_, task) => new Date(task.name) },
    ]))
    declare const declared: Step<undefined, number>
    is<[number]>()(await reporter.steps([declared]))
    const loose: Step[] = [declared]
    await reporter.steps(loose)`
  writeFileSync(`${project}/steps.mts`, program)
  expect(typeErrorsIn(project)).toBe('')
})

test('types say what can be missing, and shared options fit', () => {
  const project = consumerProject()
  const program = `import log from 'gaugekit'
    import reporter, { type MapOptions } from 'gaugekit/reporter'
    const is = <Wanted,>() => <Given,>(_: Given & ([Given, Wanted] extends [Wanted, Given] ? 0 extends 1 & Given ? never : unknown : never)) => {}
    is<[string, number | undefined]>()(await reporter.steps([
      { run: () => 'tag' },
      { when: 'failure', run: (tag) => { is<string | undefined>()(tag); return 1 } },
    ]))
    // @ts-expect-error
    await reporter.steps([{ when: 'never', run: () => 1 }])
    // @ts-expect-error
    reporter.start('Serve', { retry: 1 })
    const captures = { capture: true }
    is<string | undefined>()(await reporter.exec('ls', [], captures))
    is<undefined>()(await reporter.exec('ls', { capture: false }))
    declare const shared: MapOptions<number>
    await reporter.steps([{ run: () => 1 }], shared)
    await log.map([1], String, shared)`
  writeFileSync(`${project}/steps.mts`, program)
  expect(typeErrorsIn(project)).toBe('')
})

test("a map's options may have a unit of the user's own", () => {
  const project = consumerProject()
  const program = `import reporter, { type MapOptions } from 'gaugekit/reporter'
    const options = { name: 'Sizes', unit: 1024 }
    await reporter.map([1], (size) => size / options.unit, options)
    export const read = ({ unit }: MapOptions): string | undefined => unit`
  writeFileSync(`${project}/unit.mts`, program)
  expect(typeErrorsIn(project)).toBe('')
})
