import { deferred, ignore, pipedReporter, turn } from '../../support'

const fail = (error = new Error('broken')) => Promise.reject(error)
const times = (lines) => lines().filter((line) => /broken$/.test(line)).length

test.each(['info', 'debug'])('at %s, a map that outlives its parent shows an error once', async (level) => {
  const { reporter, lines } = pipedReporter({ level })
  const gate = deferred()
  let running
  await reporter.task('Parent', async (task) => {
    running = task.map([fail, () => gate.promise], (job) => job(), { name: 'All', stopOnError: false })
    await turn()
  })
  gate.resolve()
  await running.catch(ignore)
  expect(times(lines)).toBe(1)
})

test.each(['info', 'debug'])('at %s, a cause that has been shown is not shown again', async (level) => {
  const { reporter, lines } = pipedReporter({ level })
  const wrap = (cause) => fail(new Error('wrapped', { cause }))
  await reporter.task('Outer', (task) => task.task('Inner', () => fail()).catch(wrap)).catch(ignore)
  expect(times(lines)).toBe(1)
})

test('an error shows once through two top-level tasks, and again when it fails a later one', async () => {
  const { reporter, lines } = pipedReporter()
  const error = new Error('broken')
  await reporter.task('Outer', () => reporter.task('Inner', () => fail(error))).catch(ignore)
  expect(times(lines)).toBe(1)
  await reporter.task('Later', () => fail(error)).catch(ignore)
  expect(times(lines)).toBe(2)
})
