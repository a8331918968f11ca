// The logger is a plain object that programs copy, spread, mock and patch.
import { writeFileSync } from 'node:fs'
import trackers from '@gaugekit/log/trackers'
import {
  builtPathOf,
  createPipe,
  createRandom,
  createTerminal,
  runPiped,
  saveProgram,
  scratchFolder,
  seeds,
} from '@gaugekit/testing'
import originalTrackers from 'are-we-there-yet'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { fresh } from '../support'

const NAMES = ['@gaugekit/log', 'npmlog']

const HABITS = {
  'a stack as the prefix': (log) => {
    log.error('Error: no\n    at here\n    at there')
    log.enableColor()
    log.error('one\ntwo', 'three\nfour')
  },
  'assigning it to itself': (log) => {
    const { gauge, tracker } = Object.assign(log, { ...log })
    log.newItem('item', 2).completeWork(1)
    log.info('p', log.gauge === gauge, tracker.completed())
  },
  'a spread copy': (log) => {
    const copy = { ...log }
    copy.addLevel('success', 3001)
    copy.success('p', copy.newItem('item', 1).completed())
  },
  'an object that inherits from it': (log) => {
    const child = Object.create(log)
    child.addLevel('success', 3001)
    child.success('p', 'inherited')
  },
  'an error event that nobody hears': (log) => log.info('error', log.emit('error', new Error('no'))),
  'a spread group, and its methods alone': (log) => {
    const group = log.newGroup('group')
    const { newItem, newGroup, warn } = group
    ;({ ...group }).info('p', 'spread')
    ;({ ...newGroup('inner') }).info('p', 'inner')
    newItem('item', 2).completeWork(1)
    warn('p', group.completed())
  },
  'functions of its own': (log) => {
    log.newItem('early')
    for (const name of ['fail', 'share', 'shout', 'finish']) log[name] = (text) => log.error(name, text)
    for (const tracker of [log.newItem('item'), log.newGroup('group'), log.newStream('stream')]) {
      for (const name of ['fail', 'share', 'shout', 'finish']) tracker[name]('called')
    }
  },
  'a wrapped level method': (log) => {
    const { warn } = log
    log.warn = (prefix, text) => warn(prefix, text.toUpperCase())
    log.newItem('item').warn('p', 'loud')
  },
  'a replaced tracker': (log) => {
    log.tracker = new (require('are-we-there-yet').TrackerGroup)('mine')
    const item = log.newGroup('group').newItem('item', 4)
    item.completeWork(1)
    item.info('p', log.tracker.debug())
  },
}

// In a process of its own, because under Jest the logger makes its gauge and its tracker early.
test.each(Object.entries(HABITS))('%s prints what npmlog prints', (_, habit) => {
  const [ours, theirs] = NAMES.map((name) =>
    runPiped(saveProgram(`(name) => (${habit})(require(name))`, name)),
  )
  expect(theirs).toMatchObject({ status: 0, stderr: expect.stringContaining('\n') })
  expect(ours.stderr).toBe(theirs.stderr)
})

test.each([
  ['tsc', (code) => ts.transpile(code, { module: 'commonjs', esModuleInterop: true })],
  ['esbuild', (code) => transformSync(code, { format: 'cjs' }).code],
])('`import * as log`, compiled by %s, can add a level', (_, compile) => {
  const [ours, theirs] = NAMES.map((name) => {
    const path = `${scratchFolder()}/program.js`
    const from = builtPathOf(name)
    writeFileSync(
      path,
      compile(`import * as log from '${from}'; log.addLevel('success', 3001); log.success('p', 'ok')`),
    )
    return runPiped(path).stderr
  })
  expect([ours, theirs]).toEqual(['success p ok\n', 'success p ok\n'])
})

test.each(['log', 'log.js', 'lib/log', 'lib/log.js'])('the subpath %s is the logger', (subpath) => {
  expect(require(`@gaugekit/log/${subpath}`)).toBe(require('@gaugekit/log'))
})

test.each(NAMES)("Jest's automatic mock of %s has a gauge and a tracker", (name) => {
  const log = jest.createMockFromModule(name)
  log.gauge.pulse()
  log.tracker.removeAllListeners()
  expect([log.gauge.pulse.mock.calls, log.tracker.completed()]).toEqual([[[]], undefined])
})

test.each(seeds(30))("stand-ins for the gauge and the tracker get npmlog's calls (seed %d)", (seed) => {
  const [ours, theirs] = NAMES.map((name) => {
    const { pick } = createRandom(seed)
    const log = fresh(name)
    const calls = []
    const recorder = (owner, methods) =>
      Object.fromEntries(
        methods.split(' ').map((method) => [
          method,
          (...args) => {
            // The hints for a theme differ, because colour follows the stream here.
            calls.push([
              owner,
              method,
              method === 'setTheme' ? [] : args.map((arg) => (arg?.write || arg?.call ? 'it' : arg)),
            ])
            return method === 'completed' ? 0.25 : {}
          },
        ]),
      )
    log.stream = createPipe().stream
    log.gauge = recorder(
      'gauge',
      'show hide pulse enable disable setTheme setTemplate setThemeset setWriteTo',
    )
    log.tracker = recorder('tracker', 'on removeListener completed newItem newGroup newStream')
    for (let step = 0; step < 40; step++) {
      pick([
        () => log.enableProgress(),
        () => log.enableProgress(),
        () => log.disableProgress(),
        () => log.info('p', 'line %d', step),
        () => log.silly('', 'hidden'),
        () => log.showProgress('name', pick([0, 0.5])),
        () => log.clearProgress(),
        () => log.pause() ?? log.resume(),
        () => log.enableUnicode(),
        () => log.setGaugeTemplate(['x']),
        () => Object.assign(log, { stream: createPipe().stream }),
        () => log[pick(['newItem', 'newGroup'])]('name', 2).warn('p', 'from a member'),
      ])()
    }
    return calls
  })
  expect(ours).toEqual(theirs)
})

test('the built-in gauge comes back when it is assigned again', async () => {
  const log = fresh('@gaugekit/log')
  const { stream, lines, options, tick } = createTerminal()
  log.configure(options)
  const { gauge } = log
  log.enableProgress()
  log.gauge = { pulse() {}, hide() {}, show() {} }
  log.info('p', 'one')
  log.gauge = gauge
  log.info('p', 'two')
  tick(100)
  expect([log.stream, ...(await lines())]).toEqual([
    stream,
    'info p one',
    'info p two',
    expect.stringMatching(/^\(.*info p two$/),
  ])
  log.disableProgress()
})

test('the bar can go to another terminal than the lines, from before it is enabled', async () => {
  jest.useFakeTimers()
  const screens = NAMES.map((name) => {
    const log = fresh(name)
    const terminal = createTerminal()
    log.stream = createPipe().stream
    log.disableColor()
    log.gauge.setWriteTo(terminal.stream, terminal.stream)
    log.enableProgress()
    log.newItem('work', 2).completeWork(1)
    jest.advanceTimersByTime(200)
    return terminal.lines().finally(log.disableProgress.bind(log))
  })
  const [ours, theirs] = await Promise.all(screens)
  jest.useRealTimers()
  expect([ours, theirs[0]]).toEqual([theirs, expect.stringContaining('work')])
})

test('a subclass that overrides completed() counts so in its groups', () => {
  const [ours, theirs] = [trackers, originalTrackers].map(({ Tracker, TrackerGroup }) => {
    class Halved extends Tracker {
      bonus = 0
      completed() {
        return super.completed() / 2 + this.bonus
      }
    }
    const root = new TrackerGroup('root')
    const item = root.newGroup('group').addUnit(new Halved('item', 4)) ?? root.trackers[0].trackers[0]
    const seen = []
    for (const each of [item, root])
      each.on('change', (name, completed) => seen.push([each.name, name, completed]))
    item.completeWork(2)
    item.bonus = 0.5
    item.emit('change', 'bonus', item.completed(), item)
    return [root.completed(), seen.map(String).sort()]
  })
  expect([ours, theirs[0]]).toEqual([theirs, 0.75])
})
