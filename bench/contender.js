// Runs one contender in this fresh process: node contender.js <file> <workload> <contender> <result file>
const { writeFileSync } = require('node:fs')

const [file, name, contender, resultFile] = process.argv.slice(2)
// Loading the other workloads too would bring a garbage collection into the start-up that is timed.
const { ours, peers } = require(`./workloads/${file}`).find((workload) => workload.name === name)

Promise.resolve((ours[contender] ?? peers[contender])()).then((result) => {
  writeFileSync(resultFile, JSON.stringify(result))
  process.exit(0)
})
