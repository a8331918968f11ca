import { runPiped, saveProgram } from '@gaugekit/testing'
import { ignore } from '../../support'
import { stage } from './stage'

describe('a callback that ignores its abort is named once, and clean-up goes on waiting', () => {
  const WARNING = /Collect.*still running after its abort/g

  test.each([
    [
      "after a sibling's failure",
      (reporter, collect, cleanUp) =>
        reporter.task('Test', (task) => {
          task.defer(cleanUp)
          return Promise.all([task.task('Collect', collect), Promise.reject(new Error('1 failed'))])
        }),
    ],
    [
      "after the user's AbortSignal",
      (reporter, collect, cleanUp) => {
        const controller = new AbortController()
        const callback = (task) => {
          task.defer(cleanUp)
          return collect()
        }
        const running = reporter.task('Collect', callback, { signal: controller.signal })
        controller.abort()
        return running
      },
    ],
    [
      'in a list',
      (reporter, collect, cleanUp) => {
        const controller = new AbortController()
        const steps = [
          { name: 'Collect', run: collect },
          { when: 'always', run: cleanUp },
        ]
        const running = reporter.steps(steps, { signal: controller.signal })
        controller.abort()
        return running
      },
    ],
  ])('%s', async (_, start) => {
    const { reporter, events, sleep, note, pass, pipe } = stage()
    start(
      reporter,
      () => sleep(10_000),
      () => note('cleaned'),
    ).catch(ignore)
    await pass(2500)
    expect(pipe.text()).not.toMatch(WARNING)
    await pass(8000)
    expect(pipe.text().match(WARNING)).toHaveLength(1)
    expect(events).toEqual(['cleaned at 10000'])
  })
})

describe.each(['run', 'task'])('when the event loop runs empty under %s', (method) => {
  test.each(['a promise', 'a prompt', 'a subtask'])('a clean-up that waits for %s fails, once', (what) => {
    const program = (method, what) => {
      const forever = () => new Promise(() => {})
      const question = () =>
        require('node:readline/promises').createInterface(process.stdin).question('Keep?')
      const stuck = {
        'a promise': forever,
        'a prompt': (own) => own.prompt(question),
        'a subtask': (own) => own.task('Inner', forever),
      }
      const callback = (task) => {
        task.defer('Restore', () => console.log('restored'))
        task.defer('Ask', stuck[what])
      }
      const running = require('@gaugekit/log/reporter')[method]('Hook', callback)
      running.catch(() => {
        process.exitCode = 1
      })
    }
    const { status, stdout, stderr } = runPiped(saveProgram(program, method, what))
    expect([status, stdout]).toEqual([1, 'restored\n'])
    expect(stderr.match(/.* never settled/g)).toEqual(['  Ask never settled'])
    expect(stderr.trim().split('\n').at(-1)).toMatch(/^(✖|x) Hook/)
  })

  test('clean-up no longer waits for a callback, and the first error stands', () => {
    const program = (method) => {
      const callback = (task) => {
        task.defer(() => console.log('closed'))
        return Promise.all([
          task.task('Collect', () => new Promise(() => {})),
          Promise.reject(new Error('no')),
        ])
      }
      require('@gaugekit/log/reporter')
        [method]('Test', callback)
        .catch(() => {})
    }
    const { stdout, stderr } = runPiped(saveProgram(program, method))
    expect(stdout).toBe('closed\n')
    expect(stderr).toMatch(/Collect.*no longer waited for/)
    expect(stderr).not.toContain('never settled')
  })

  test("the user's own beforeExit listener may still settle a clean-up", () => {
    const program = (method) => {
      const flush = () => new Promise((resolve) => process.once('beforeExit', () => setTimeout(resolve, 50)))
      require('@gaugekit/log/reporter')[method]('Job', (task) => task.defer(flush))
    }
    expect(runPiped(saveProgram(program, method)).status).toBe(0)
  })
})
