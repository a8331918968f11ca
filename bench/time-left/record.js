// Records a real job for the comparison: some-job | node record.js <name> <what the job is>
// The job prints one line for each piece of work that it finishes, with the amount of that piece.
const { writeFileSync } = require('node:fs')
const { createInterface } = require('node:readline')

const [name, job] = process.argv.slice(2)
const amounts = new Map()
const start = performance.now()
createInterface(process.stdin)
  .on('line', (line) => {
    const time = Math.ceil((performance.now() - start) / 100) * 100
    amounts.set(time, (amounts.get(time) ?? 0) + (Number(line) || 1))
  })
  .on('close', () => {
    const run = [...amounts].map((pair) => pair.join(':')).join(' ')
    writeFileSync(`${__dirname}/recorded/${name}.json`, `${JSON.stringify({ job, run }, null, 2)}\n`)
  })
