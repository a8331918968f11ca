// Runs one contender in this fresh process: node contender.js <workload> <contender> <result file>
const { writeFileSync } = require('node:fs')
const workloads = require('./workloads')

const [name, contender, resultFile] = process.argv.slice(2)
const { ours, peers } = workloads.find((workload) => workload.name === name)

Promise.resolve((ours[contender] ?? peers[contender])()).then((result) => {
  writeFileSync(resultFile, JSON.stringify(result))
  process.exit(0)
})
