// Compares the time left of a bar on generated runs, each of which shows one kind of unevenness.
const { CONTENDERS, judge, mean, meanOf, printRow } = require('./judge')
const { allRuns } = require('./runs')

const TARGETS = { mean: 70, jumps: 3, belowRelease: 12 }
/** The Gauge of 0.3.0 on these runs, kind by kind. */
const RELEASE = require('./release.json')

/** Prints the table. Returns false if the Gauge or the reporter misses a target. */
function compareTimeLeft() {
  const table = allRuns(Number(process.env.FIRST_SEED ?? 0)).map(([kind, runs]) => ({
    kind,
    results: Object.values(CONTENDERS).map((start) => meanOf(runs.map((run) => judge(start, run)))),
  }))
  const means = Object.keys(CONTENDERS).map((_, index) => meanOf(table.map(({ results }) => results[index])))
  console.log('\nThe time left: the % of looks at which it is within a quarter of the truth')
  printRow('', [...Object.keys(CONTENDERS), 'Gauge 0.3.0'])
  for (const { kind, results } of table)
    printRow(kind, [...results.map(({ right }) => right.toFixed()), String(RELEASE[kind])])
  printRow(`The mean (target ${TARGETS.mean})`, [
    ...means.map(({ right }) => right.toFixed()),
    mean(Object.values(RELEASE)).toFixed(),
  ])
  printRow(
    `Jumps of a fifth and over 2 s (target ${TARGETS.jumps})`,
    means.map(({ jumps }) => jumps.toFixed(1)),
  )

  const misses = [
    ...means
      .slice(0, 2)
      .flatMap(({ right, jumps }) => (right < TARGETS.mean || jumps > TARGETS.jumps ? 'a target' : [])),
    ...table.flatMap(({ kind, results: [gauge] }) =>
      gauge.right < RELEASE[kind] - TARGETS.belowRelease ? kind : [],
    ),
  ]
  for (const miss of misses) console.log(`  MISSES: ${miss}`)
  return misses.length === 0
}

module.exports = { compareTimeLeft }
