// Checks 200 records, goes on past the bad ones, and counts them in a column of its own.
// With --json, the results go to stdout: node batch.js --json | jq 'select(.error)'
import { setTimeout as sleep } from 'node:timers/promises'
import reporter from 'gaugekit/reporter'

const records = Array.from({ length: 200 }, (_, index) => ({
  name: `order-${index + 1}`,
  price: index % 80 === 40 ? -1 : index,
}))
const wantsJson = process.argv.includes('--json')
let errors = 0

async function check({ name, price }, task) {
  await sleep(60, undefined, { signal: task.signal })
  const error = price < 0 ? 'the price is negative' : undefined
  if (wantsJson) console.log(JSON.stringify({ name, error }))
  if (!error) return
  errors++
  throw new Error(error)
}

const errorCount = () => (errors > 0 ? `${errors} bad` : undefined)
reporter.configure({ theme: { columns: ['bar', 'count', errorCount, 'eta', 'rate'] } })

await reporter.run((task) => task.map(records, check, { name: 'Check', unit: 'orders', stopOnError: false }))
