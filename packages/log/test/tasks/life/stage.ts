import { pipedReporter, turn } from '../../support'

/** A reporter, a list of events, and a sleep on the reporter's clock. */
export function stage() {
  const piped = pipedReporter()
  const events = []
  const sleep = (milliseconds) => new Promise((resolve) => piped.clock.after(milliseconds, resolve))
  const note = (event) => void events.push(`${event} at ${piped.clock.now()}`)
  async function pass(milliseconds) {
    for (let left = milliseconds; left > 0; left -= 100) await turn().then(() => piped.clock.tick(100))
    await turn()
  }
  const rollback = {
    name: 'Roll back',
    when: 'failure',
    run: () => sleep(1000).then(() => note('rolled back')),
  }
  return { ...piped, events, sleep, note, pass, rollback }
}
