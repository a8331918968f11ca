import { cpSync } from 'node:fs'
import { consumerProject, REPO, runPiped, typeErrorsIn } from '../helpers'
import released from '../released/names.json'

let today
beforeAll(() => {
  const { stdout, stderr } = runPiped([`${REPO}/testing/released/list-names.mjs`, REPO])
  expect(stderr).toBe('')
  today = JSON.parse(stdout)
})

test.each(Object.entries(released))('every released name is still there: %s', (subject, names) => {
  const kept = new Set(today[subject].split(' '))
  expect(names.split(' ').filter((name) => !kept.has(name))).toEqual([])
})

test('the programs that were written against each release still type-check', () => {
  const project = consumerProject()
  cpSync(`${REPO}/testing/released/programs`, project, { recursive: true })
  expect(typeErrorsIn(project, { skipLibCheck: false })).toBe('')
})
