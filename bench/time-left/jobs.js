// Judges the time left on recordings of real jobs. The reporter plays them through its own map and steps.
const { mkdtempSync, readdirSync, rmSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { createClock } = require('../../testing/helpers/clock')
const {
  CONTENDERS,
  judge,
  LOOK_EVERY_MS,
  mean,
  meanOf,
  printRow,
  ROOT,
  scoreOf,
  screenOn,
  secondsIn,
} = require('./judge')

const TARGETS = { secondRun: 65, jumps: 4 }
const turn = () => new Promise(setImmediate)

/** Each run is a list of [name, milliseconds], in the order that the items began. */
const JOBS = readdirSync(`${__dirname}/jobs`).map((file) => {
  const job = require(`./jobs/${file}`)
  const itemOf = (pair) => [pair.split(':')[0], Number(pair.split(':')[1])]
  return { ...job, runs: job.runs.map((run) => run.split(' ').map(itemOf)) }
})

/** Other last runs than the recorded one, to see that a wrong memory does little harm. */
const ODD_MEMORIES = {
  'was all cache hits': (run) =>
    run.map(([name], index) => [name, (1500 / run.length) * (0.5 + (index % 2))]),
  'was 80% cache hits': (run) => run.map(([name, ms], index) => [name, index % 5 === 2 ? ms : ms / 100]),
  'was twice as fast': (run) => run.map(([name, ms]) => [name, ms / 2]),
  'was twice as slow': (run) => run.map(([name, ms]) => [name, ms * 2]),
  'had other names': (run) => run.map(([name, ms]) => [`other ${name}`, ms]),
  'lacked a fifth of the names': (run) => run.filter((_, index) => index % 5 !== 2),
}

/** When each item ends, if each begins as soon as a worker is free. */
function endsOf(run, concurrency) {
  const freeAt = Array(concurrency).fill(0)
  const ends = run.map(([, milliseconds]) => {
    const worker = freeAt.indexOf(Math.min(...freeAt))
    freeAt[worker] += milliseconds
    return freeAt[worker]
  })
  return ends.sort((a, b) => a - b)
}

/** Plays one run, and scores the time left on the job's row. */
async function play({ kind, concurrency }, run, remember) {
  const clock = createClock()
  const options = screenOn(clock)
  let row = ''
  options.stream.write = (text) => {
    row = / job .*?(?=\r|\x1b|$)/.exec(text)?.[0] ?? row
  }
  const { createReporter } = require(`${ROOT}/dist/log/entry/reporter`)
  const reporter = createReporter({ ...options, ...(remember && { remember }) })
  const running = []
  const work = ([, milliseconds]) =>
    new Promise((end) => running.push({ at: clock.now() + milliseconds, end }))
  const ended =
    kind === 'steps'
      ? reporter.steps(
          run.map((item) => ({ name: item[0], run: () => work(item) })),
          { name: 'job' },
        )
      : reporter.map(run, work, { name: 'job', concurrency, nameOf: ([name]) => name })
  const looks = []
  for (await turn(); running.length > 0; await turn()) {
    const { at, end } = running.sort((a, b) => b.at - a.at).pop()
    for (let time = (looks.length + 1) * LOOK_EVERY_MS; time < at; time += LOOK_EVERY_MS) {
      clock.tick(time - clock.now())
      looks.push(secondsIn(/(\d+m )?\w+(?= left)/.exec(row)?.[0]))
    }
    clock.tick(at - clock.now())
    end()
  }
  await ended
  return scoreOf(looks, clock.now())
}

/** Each run is judged after the other, or after what `alter` makes of the other. */
async function secondRunOf(job, alter = (run) => run) {
  const folder = mkdtempSync(join(tmpdir(), 'gaugekit-bench-'))
  const results = []
  for (const [index, run] of job.runs.entries()) {
    const remember = join(folder, `${index}.json`)
    await play(job, alter(job.runs[1 - index]), remember)
    results.push(await play(job, run, remember))
  }
  rmSync(folder, { recursive: true })
  return meanOf(results)
}

async function resultsOf(job) {
  const firstRuns = []
  for (const run of job.runs) firstRuns.push(await play(job, run))
  const ofPeer = (name) =>
    meanOf(
      job.runs.map((run) =>
        judge(
          CONTENDERS[name],
          endsOf(run, job.concurrency).map((end) => [end, 1]),
        ),
      ),
    )
  return [meanOf(firstRuns), await secondRunOf(job), ofPeer('listr2'), ofPeer('cli-progress')]
}

/** Prints the table. Returns false if a target is missed. */
async function compareOnJobs() {
  console.log('\nThe time left on real jobs: the % of looks at which it is within a quarter of the truth')
  printRow('', ['a first run', 'a second run', 'listr2', 'cli-progress'])
  const table = []
  for (const job of JOBS) {
    table.push(await resultsOf(job))
    printRow(
      job.job,
      table.at(-1).map(({ right }) => right.toFixed()),
    )
  }
  const means = table[0].map((_, index) => meanOf(table.map((results) => results[index])))
  printRow(
    `The mean (target ${TARGETS.secondRun} on a second run)`,
    means.map(({ right }) => right.toFixed()),
  )
  printRow(
    `Jumps (target ${TARGETS.jumps} on a first run)`,
    means.map(({ jumps }) => jumps.toFixed(1)),
  )
  for (const [title, alter] of Object.entries(ODD_MEMORIES)) {
    const scores = []
    for (const job of JOBS) scores.push((await secondRunOf(job, alter)).right)
    printRow(`If the last run ${title}`, ['', mean(scores).toFixed()])
  }
  const isMet = means[1].right >= TARGETS.secondRun && means[0].jumps <= TARGETS.jumps
  if (!isMet) console.log('  MISSES: a target')
  return isMet
}

module.exports = { compareOnJobs }
