const { timePerOperation } = require('../measure')

const TEMPLATE = [
  { type: 'progressbar', length: 20 },
  { type: 'activityIndicator', kerning: 1, length: 1 },
  { type: 'section', kerning: 1, default: '' },
  { type: 'subsection', kerning: 1, default: '' },
]

function plumbingFrame(folder, label, batch = 1000) {
  const theme = require(`${folder}/themes`).getTheme('colorBrailleSpinner')
  const plumbing = new (require(`${folder}/plumbing`))(theme, TEMPLATE, 79)
  return timePerOperation((count) => {
    for (let index = 0; index < count; index++) {
      const line = plumbing.show({
        section: label(index),
        subsection: 'fetch',
        completed: index / count,
        spun: index,
      })
      // V8 joins a string lazily, and a write would make it do so.
      line.charCodeAt(0)
    }
  }, batch)
}

function cliProgressFrame(label, batch = 1000) {
  const { Format, SingleBar } = require('cli-progress')
  const { options } = new SingleBar({ format: '[{bar}] {label}', barsize: 18 })
  return timePerOperation((count) => {
    for (let index = 0; index < count; index++) {
      const params = {
        progress: index / count,
        value: index,
        total: count,
        eta: 1,
        startTime: 0,
        maxWidth: 79,
      }
      Format.Formatter(options, params, { label: label(index) }).charCodeAt(0)
    }
  }, batch)
}

/** A clock that runs one frame for each call to `step`. */
function steppedClock() {
  let now = 0
  let timers = []
  return {
    now: () => now,
    after(_delay, callback) {
      timers.push(callback)
      return () => {
        timers = timers.filter((each) => each !== callback)
      }
    },
    step() {
      now += 80
      for (const callback of timers.splice(0)) callback()
    },
  }
}

function treeFrame(size) {
  const clock = steppedClock()
  const log = require('gaugekit').createLogger({ progress: 'tree', clock })
  const group = log.newGroup('job')
  const items = Array.from({ length: size }, (_, index) => group.newItem(`item ${index}`, 1e6))
  for (const item of items) item.completeWork(1)
  return timePerOperation((count) => {
    for (let index = 0; index < count; index++) {
      items[index % 20].completeWork(100)
      clock.step()
    }
  }, 100)
}

const ascii = (index) => `package-${index}`
const wide = (index) => `日本語のパッケージ 🎉👩‍💻 ${index}`
const repeated = (length) => {
  const labels = ['a', 'b'].map((letter) => letter.repeat(length))
  return (index) => labels[index % 2]
}

module.exports = [
  {
    name: 'One Plumbing frame',
    unit: 'ns',
    output: 'pty',
    ours: { gaugekit: () => plumbingFrame('gaugekit/gauge', ascii) },
    peers: { gauge: () => plumbingFrame('gauge/lib', ascii), 'cli-progress': () => cliProgressFrame(ascii) },
    targets: { gauge: 50 },
  },
  {
    name: 'One frame with CJK and emoji',
    unit: 'ns',
    output: 'pty',
    ours: { gaugekit: () => plumbingFrame('gaugekit/gauge', wide) },
    peers: { gauge: () => plumbingFrame('gauge/lib', wide), 'cli-progress': () => cliProgressFrame(wide) },
  },
  {
    name: 'One frame, by length of label',
    unit: 'ns',
    output: 'pty',
    ours: {
      '100 characters': () => plumbingFrame('gaugekit/gauge', repeated(100)),
      'a megabyte': () => plumbingFrame('gaugekit/gauge', repeated(1e6)),
    },
    peers: { 'cli-progress, a megabyte': () => cliProgressFrame(repeated(1e6), 10) },
  },
  {
    name: 'One frame of a tree, 23 rows, written to the terminal',
    unit: 'ns',
    output: 'pty',
    ours: { '100 items': () => treeFrame(100), '100,000 items': () => treeFrame(100_000) },
    peers: {},
  },
]
