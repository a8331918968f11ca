// The manual's pictures. Each scene plays on the test terminal's clock, so its picture changes only with the look.
import { setImmediate as turn } from 'node:timers/promises'
import Gauge from '../../dist/gauge/entry/index.mjs'
import themes from '../../dist/gauge/entry/themes.mjs'
import { createReporter } from '../../dist/log/entry/reporter.mjs'
import helpers from '../../testing/helpers/index.js'
import { toSvg } from './svg.mjs'

const COLUMNS = 90
const TICK_MS = 100
const SCENE_MS = 4000
const PACKAGES = [
  { name: 'typescript', size: 24e6, speed: 6e6 },
  { name: 'esbuild', size: 10e6, speed: 1.1e6 },
]

/** Calls `advance` with each tick's bytes, until all have come. */
async function trickle({ size, speed }, sleep, advance) {
  const chunk = (speed * TICK_MS) / 1000
  for (let done = 0; done < size; done += chunk) await sleep(TICK_MS).then(() => advance(chunk))
}

function install({ reporter, sleep }) {
  const download = (value, task) => {
    Object.assign(task, { total: value.size, unit: 'bytes' })
    return trickle(value, sleep, task.advance)
  }
  const resolve = async (_, task) => {
    await sleep(600)
    task.summary = '2 packages'
  }
  const fetch = (_, task) => task.map(PACKAGES, download, { sizeOf: ({ size }) => size })
  const steps = [
    { name: 'Resolve', run: resolve },
    { name: 'Fetch', run: fetch },
    { name: 'Link', run() {} },
  ]
  reporter.steps(steps, { name: 'Install' })
}

const SCENES = {
  rows: install,
  theme(stage) {
    const columns = ['bar', 'count', 'eta']
    stage.reporter.configure({
      theme: { marks: { done: '√' }, colors: { accent: 'magenta' }, bytes: 'binary', columns },
    })
    install(stage)
  },
  failure({ reporter, sleep }) {
    const build = async (name, task) => {
      await sleep(name.length * 300)
      if (name !== 'ui') return
      task.output.write("src/button.ts(4,7): error: 'text' is not a number\n")
      throw Object.assign(new Error('1 type error'), { hint: 'Run tsc --watch in packages/ui.' })
    }
    const steps = [
      { name: 'Lint', run: () => sleep(400) },
      {
        name: 'Build',
        run: (_, task) => task.map(['core', 'ui'], build, { keep: true, stopOnError: false }),
      },
      { name: 'Publish', run() {} },
      { name: 'Remove the build folder', when: 'always', run: () => sleep(200) },
    ]
    reporter.steps(steps, { name: 'Release' }).catch(() => {})
  },
  gauges({ gauge, sleep }) {
    for (const value of PACKAGES) {
      const bar = gauge()
      bar.show({ section: `${value.name}.tgz`, done: 0, total: 2 * value.size, unit: 'bytes' })
      trickle({ ...value, size: 2 * value.size }, sleep, (bytes) => bar.advance(bytes))
    }
  },
  'gauge-themes'({ gauge }) {
    for (const theme of themes.getThemeNames()) gauge({ theme }).show(theme, 0.4)
  },
}

async function drawScene(play) {
  const terminal = helpers.createTerminal({ columns: COLUMNS, rows: 24 })
  const { stream, clock } = terminal.options
  const env = { ...terminal.options.env, FORCE_COLOR: '1' }
  play({
    reporter: createReporter({ stream, clock, env }),
    gauge: (options) => new Gauge(stream, { clock, env, ...options }),
    sleep: (milliseconds) => new Promise((resolve) => clock.after(milliseconds, resolve)),
  })
  for (let time = 0; time < SCENE_MS; time += TICK_MS) await turn().then(() => terminal.tick(TICK_MS))
  return toSvg([await terminal.styledLines()], COLUMNS)
}

/** Returns each picture by its name. */
export async function drawStills() {
  const pictures = {}
  for (const [name, play] of Object.entries(SCENES)) pictures[name] = await drawScene(play)
  return pictures
}
