// npm run bench [-- part of a workload's name]. Exits with 1 if a target is missed.
const { execFileSync, spawnSync } = require('node:child_process')
const { closeSync, mkdtempSync, openSync, readFileSync, rmSync } = require('node:fs')
const { cpus, tmpdir } = require('node:os')
const { join } = require('node:path')
const pty = require('@lydell/node-pty')
const { compareBehaviour } = require('./behaviour/compare')
const { compareLoggers } = require('./loggers/compare')
const { compareTimeLeft } = require('./time-left/compare')
const { compareOnJobs } = require('./time-left/jobs')
const workloads = require('./workloads')

const ROUNDS = 5
const env = { PATH: process.env.PATH, TERM: 'xterm-256color', LANG: 'en_US.UTF-8' }

/** listr2, execa and ora need Node 22. On an older Node, their workloads run on Node 24, which npm installs. */
function nodeFor({ needsNode22 }) {
  if (!needsNode22 || Number.parseInt(process.versions.node, 10) >= 22) return process.execPath
  return execFileSync('npx', ['-y', 'node@24', '-p', 'process.execPath'], { encoding: 'utf8' }).trim()
}

async function runOnce(workload, node, contender, folder) {
  const resultFile = join(folder, 'result.json')
  const args = [join(__dirname, 'contender.js'), workload.file, workload.name, contender, resultFile]
  rmSync(resultFile, { force: true })
  if (workload.output === 'pty') {
    const child = pty.spawn(node, args, { cols: 80, rows: 24, env })
    let latest = ''
    child.onData((data) => {
      latest = data
    })
    const hang = setTimeout(() => child.kill('SIGKILL'), 60_000)
    const { exitCode, signal } = await new Promise((resolve) => child.onExit(resolve))
    clearTimeout(hang)
    if (exitCode !== 0 || signal) throw new Error(`${contender} failed: ${latest}`)
  } else {
    // ext4 writes a file that has replaced another to the disk at once, which would slow the next contender.
    rmSync(join(folder, 'output.log'), { force: true })
    const fd = openSync(join(folder, 'output.log'), 'w')
    spawnSync(node, args, { env, stdio: ['ignore', fd, fd] })
    closeSync(fd)
  }
  return JSON.parse(readFileSync(resultFile, 'utf8'))
}

/** The contenders take turns, so that a slow spell of the machine hits them all. */
async function mediansOf(workload, node, folder) {
  const samples = Object.keys({ ...workload.ours, ...workload.peers }).map((name) => [name, []])
  for (let round = 0; round < (workload.rounds ?? ROUNDS); round++) {
    for (const [name, results] of samples) results.push(await runOnce(workload, node, name, folder))
  }
  return new Map(samples.map(([name, results]) => [name, results.sort((a, b) => a - b)[results.length >> 1]]))
}

const threeDigits = (value) => Number(value.toPrecision(3)).toLocaleString('en-US')

function show(value, unit) {
  return unit === 'ns' && value >= 1000 ? `${threeDigits(value / 1000)} µs` : `${threeDigits(value)} ${unit}`
}

function report({ name, unit, ours, peers, targets = {}, floors = {} }, node, medians) {
  console.log(`\n${name}${node === process.execPath ? '' : ' (on Node 24)'}`)
  for (const [contender, median] of medians) {
    const ratios = Object.keys(contender in ours ? peers : {}).map((peer) => {
      const ratio = medians.get(peer) / median
      // A floor replaces the target for one of ours, where reaching the target would take a second code path.
      const limit = floors[contender]?.[peer] ?? targets[peer]
      const missed = ratio < limit
      if (missed) process.exitCode = 1
      const verdict = limit ? ` (${missed ? 'MISSES' : 'meets'} ${threeDigits(limit)}×)` : ''
      return `${threeDigits(ratio)}× ${peer}${verdict}`
    })
    console.log(
      `  ${contender.padEnd(28)}${show(median, unit).padStart(11)}   ${ratios.join('; ')}`.trimEnd(),
    )
  }
}

async function main(filter = '') {
  const chosen = workloads.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()))
  const comparesTimeLeft = 'the time left'.includes(filter.toLowerCase())
  const comparesBehaviour = 'behaviour'.includes(filter.toLowerCase())
  if (chosen.length === 0 && !comparesTimeLeft && !comparesBehaviour)
    throw new Error(`No workload's name contains "${filter}"`)
  const folder = mkdtempSync(join(tmpdir(), 'gaugekit-bench-'))
  console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`)
  console.log("Medians. A ratio is the peer's figure over ours, so higher is better.")
  try {
    for (const workload of chosen) {
      const node = nodeFor(workload)
      report(workload, node, await mediansOf(workload, node, folder))
    }
    if (comparesTimeLeft && !compareTimeLeft()) process.exitCode = 1
    if (comparesTimeLeft && !(await compareOnJobs())) process.exitCode = 1
    if ('loggers'.includes(filter.toLowerCase())) compareLoggers()
    if (comparesBehaviour) await compareBehaviour(nodeFor({ needsNode22: true }))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

main(process.argv[2])
