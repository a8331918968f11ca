import { runOnPty } from '@gaugekit/testing'
import { withBar } from '../../support'

test('a readline question stays intact while it is typed', async () => {
  const run = runOnPty(
    withBar(async (gauge) => {
      setInterval(() => gauge.pulse(), 5)
      const prompt = require('node:readline/promises').createInterface(process.stdin, process.stdout)
      console.log(`hello ${await prompt.question('name? ')}`)
      prompt.close()
    }),
  )
  await run.untilShown('name?')
  run.type('Ax\x7fda')
  await run.untilShown('Ada')
  expect([await run.lines(), await run.cursorVisible()]).toEqual([['start', 'name? Ada'], true])
  run.type('\r')
  await run.untilShown(/name\? Ada\nhello Ada\n\n.*work$/)
})
