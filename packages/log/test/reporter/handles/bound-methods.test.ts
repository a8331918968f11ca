import { runPiped, saveProgram } from '@gaugekit/testing'
import { pipedReporter } from '../../support'

test("a task's methods work detached, and stay the same function", async () => {
  const { reporter, lines } = pipedReporter({ theme: { durations: false } })
  await reporter.task('Build', async (task) => {
    const { advance, map, info } = task
    await Promise.reject(new Error('late')).catch(task.warn)
    advance(2)
    info(await map([1], (value) => value + 1))
    expect([task.done, task.info, Object.keys(task)]).toEqual([2, info, []])
  })
  expect(lines()).toEqual(['▸ Build', '▲ Build: late', 'Build: [ 2 ]', '▲ Build  2, 1 warning'])
})

test('a method can be assigned, and spied on by Jest, on one task alone', () => {
  const { reporter, lines } = pipedReporter({ progress: false })
  const [first, second] = [reporter.start('first'), reporter.start('second')]
  const spy = jest.spyOn(first, 'warn')
  first.info = () => {}
  for (const task of [first, second]) {
    task.warn('w')
    task.info('i')
  }
  expect([spy.mock.calls, lines()]).toEqual([[['w']], ['▲ first: w', '▲ second: w', 'second: i']])
})

test("Node's test runner can spy on a method that has not been read", () => {
  const program = saveProgram(() => {
    const task = require('@gaugekit/log/reporter').start('Build', { keep: false })
    const spy = require('node:test').mock.method(task, 'warn')
    task.warn('late')
    console.log(spy.mock.callCount())
    task.finish()
  })
  expect(runPiped(program)).toMatchObject({ stdout: '1\n', stderr: '▲ Build: late\n' })
})
