// Stands in for a build tool: it writes a few modules, checks each one's syntax, and prints as it goes.
import { writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { Script } from 'node:vm'

const [name, flag] = process.argv.slice(2)

for (let index = 1; index <= 6; index++) {
  const filename = `${name}-${index}.js`
  const source = flag === '--broken' && index === 4 ? 'let = = 4' : `exports.value = ${index}`
  try {
    new Script(source, { filename })
  } catch (error) {
    console.error(`${filename}: ${error.message}`)
    process.exit(2)
  }
  writeFileSync(filename, source)
  console.log(`wrote ${filename}`)
  await sleep(120)
}
