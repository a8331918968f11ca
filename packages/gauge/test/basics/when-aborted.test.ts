import { runPiped, saveProgram } from '@gaugekit/testing'

test('many tasks, maps and commands share one signal with no warning', () => {
  const program = async () => {
    const reporter = require('@gaugekit/log/reporter').createReporter({ level: 'warn' })
    const { signal } = new AbortController()
    const twelve = (run) => Promise.all(Array.from({ length: 12 }, run))
    await reporter.task('All', (task) =>
      twelve(() => task.task('One', (one) => one.map([1], () => task.exec('true'), { signal }), { signal })),
    )
  }
  expect(runPiped(saveProgram(program))).toMatchObject({ status: 0, stderr: '' })
})
