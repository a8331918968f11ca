import { once } from 'node:events'
import { runPiped, saveProgram } from '@gaugekit/testing'
import { deferred, ignore, pipedReporter, reporterOnTerminal, turn } from '../../support'

const untilAborted = ({ signal }) => once(signal, 'abort').then(() => Promise.reject(signal.reason))
const ends = (lines) =>
  lines()
    .filter((line) => !line.startsWith('▸'))
    .map((line) => line.replace(' (0ms)', ''))

test('an abort stops a task and all that is in it, whatever the reason', async () => {
  const { reporter, lines } = pipedReporter()
  const controller = new AbortController()
  const upload = (task) => {
    task.start('Watch')
    return task.map([1, 2, 3, 4], (value, each) => value > 1 && untilAborted(each), {
      name: 'Files',
      concurrency: 2,
    })
  }
  const running = reporter.task('Upload', upload, { signal: controller.signal })
  await turn()
  controller.abort('enough')
  await expect(running).rejects.toBe('enough')
  expect(ends(lines)).toEqual([
    '■ Upload › Watch  stopped',
    '■ Upload › Files  stopped at 1/4',
    '■ Upload  stopped',
  ])
})

test('a task that heeds its signal by returning is stopped, and one that is aborted already never runs', async () => {
  const { reporter, lines } = pipedReporter()
  const controller = new AbortController()
  const { signal } = controller
  const never = jest.fn()
  await reporter.task('Poll', () => controller.abort(), { signal })
  await expect(reporter.task('Next', never, { signal })).rejects.toBe(signal.reason)
  expect([ends(lines), never.mock.calls]).toEqual([['■ Poll  stopped', '■ Next  stopped'], []])
})

test("a failure in a map aborts its siblings' signals, and an error of their own still shows", async () => {
  const { reporter, lines } = pipedReporter()
  const jobs = {
    waits: untilAborted,
    first: () => Promise.reject(new Error('one')),
    second: (task) => once(task.signal, 'abort').then(() => Promise.reject(new Error('two'))),
  }
  await expect(
    reporter.map(Object.keys(jobs), (name, task) => jobs[name](task), { name: 'All' }),
  ).rejects.toThrow('one')
  expect(ends(lines)).toEqual(['✖ All › first', '  one', '✖ All › second', '  two', '✖ All  0/3'])
})

test('with stopOnError: false no signal aborts', async () => {
  const { reporter } = pipedReporter()
  const seen = []
  const job = async (value, { signal }) =>
    value ? seen.push(await turn().then(() => signal.aborted)) : Promise.reject('no')
  await reporter.map([0, 1], job, { stopOnError: false }).catch(ignore)
  expect(seen).toEqual([false])
})

test('a parent that fails stops what still runs in it', async () => {
  const { reporter, lines } = pipedReporter()
  const both = (task) =>
    Promise.all([task.task('Slow', untilAborted), task.task('Bad', () => Promise.reject(new Error('no')))])
  await reporter.task('Both', both).catch(ignore)
  await turn()
  expect(ends(lines)).toEqual(['✖ Both › Bad', '  no', '■ Both › Slow  stopped', '✖ Both'])
})

test('a child that outlives its parent keeps a row, and then leaves its own line', async () => {
  const { reporter, terminal, after } = reporterOnTerminal({ columns: 24 })
  const gate = deferred()
  await reporter.task('Parent', (task) => void task.task('Child', () => gate.promise).catch(ignore))
  expect(await after(100)).toEqual(['✔ Parent', '* Child'])
  gate.reject(new Error('late'))
  expect(await after()).toEqual(['✔ Parent', '✖ Child  0.1s', '  late'])
  expect(await terminal.cursorVisible()).toBe(true)
})

test('a task that runs for a month fits a 32 MB heap', () => {
  const program = async () => {
    const stream = { isTTY: true, columns: 80, write: () => true }
    const reporter = require('@gaugekit/log/reporter').createReporter({ stream })
    await reporter.task('Serve', async (server) => {
      for (let index = 0; index < 100_000; index++) {
        await server.task('Request', (task) => task.map([1], (_, each) => each.signal))
        server.start('Bad').fail('no')
        await server.track(Promise.resolve())
      }
    })
    console.log('served')
  }
  expect(runPiped(['--max-old-space-size=32', saveProgram(program)]).stdout).toBe('served\n')
})

test('a chain of tasks that each outlive their parent fits a 32 MB heap', () => {
  const program = () => {
    const first = require('@gaugekit/log/reporter').createReporter({ stream: null }).start('first')
    let task = first
    for (let index = 0; index < 100_000; index++) {
      const next = task.start('next')
      task.finish()
      task = next
    }
    console.log(first.name)
  }
  expect(runPiped(['--max-old-space-size=32', saveProgram(program)]).stdout).toBe('first\n')
})

test("an abort's reason stops the tasks above its own map, and no others", async () => {
  const { reporter, lines } = pipedReporter()
  const controllers = [new AbortController(), new AbortController()]
  const reasons = [new Error('one'), new Error('two')]
  const parents = controllers.map(({ signal }, index) =>
    reporter.task(`P${index}`, (task) => task.map([1], (_, each) => untilAborted(each), { signal })),
  )
  for (const [index, controller] of controllers.entries()) controller.abort(reasons[index])
  await Promise.allSettled(parents)
  await reporter.task('Other', () => Promise.reject(reasons[1])).catch(ignore)
  expect(ends(lines)).toEqual(['■ P0  stopped', '■ P1  stopped', '✖ Other', '  two'])
})

test("code that a failure has left running starts nothing, but may after the program's own fail", async () => {
  const { reporter } = pipedReporter()
  const handles = []
  await reporter.task('Throws', (task) => handles.push(task) && Promise.reject('no')).catch(ignore)
  await reporter.task('Fails', (task) => handles.push(task) && task.fail('no'))
  expect(await Promise.allSettled(handles.map((task) => task.task('Late', () => 'ran')))).toMatchObject([
    { reason: { name: 'AbortError' } },
    { value: 'ran' },
  ])
})
