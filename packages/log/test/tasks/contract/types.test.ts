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
