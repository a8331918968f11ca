import { setTimeout as sleep } from 'node:timers/promises'
import Gauge from '@gaugekit/gauge'
import themes from '@gaugekit/gauge/themes'

const STEPS = 70

/** Runs a bar in each theme to 70%, and leaves them on the screen. */
export async function showThemes(): Promise<void> {
  const gauges = themes
    .getThemeNames()
    .map((name) => ({ name, gauge: new Gauge({ theme: name, plain: true }) }))
  for (let step = 0; step <= STEPS; step++) {
    for (const { name, gauge } of gauges) {
      gauge.show(name, step / 100)
      gauge.pulse()
    }
    await sleep(30)
  }
  for (const { gauge } of gauges) gauge.finish()
}
