// Records two runs of a real job: node record-job.js <name> <what the job is> <map or steps> <concurrency> < commands
// Each line of the input is the shell command for one item.
const { spawn } = require('node:child_process')
const { once } = require('node:events')
const { readFileSync, writeFileSync } = require('node:fs')

const [name, job, kind, concurrency] = process.argv.slice(2)
const commands = readFileSync(0, 'utf8').trim().split('\n')

async function recordRun() {
  const times = []
  const queue = commands.entries()
  async function work() {
    for (const [index, command] of queue) {
      const start = performance.now()
      await once(spawn(command, { shell: true, stdio: 'ignore' }), 'exit')
      times[index] = `f${index.toString(36)}:${(performance.now() - start).toFixed(1)}`
    }
  }
  await Promise.all(Array.from({ length: Number(concurrency) }, work))
  return times.join(' ')
}

async function main() {
  const runs = [await recordRun(), await recordRun()]
  const recording = { job, kind, concurrency: Number(concurrency), runs }
  writeFileSync(`${__dirname}/jobs/${name}.json`, `${JSON.stringify(recording, null, 2)}\n`)
}

main()
