import { writeFileSync } from 'node:fs'
import { REPO, runPiped, scratchFolder } from '@gaugekit/testing'

export const BIN = `${REPO}/packages/log/dist/cli/main.js`

/** A log file that a released version wrote. */
export const releasedLog = (commit) => `${REPO}/testing/released/logs/${commit}.jsonl`

export function gaugekit(args, options = {}) {
  const run = runPiped([BIN, ...args], {
    ...options,
    env: { LANG: 'C.UTF-8', COLUMNS: '51', ...options.env },
  })
  return { ...run, lines: String(run.stdout).split('\n').slice(0, -1) }
}

export function saved(content) {
  const path = `${scratchFolder()}/debug.log`
  writeFileSync(path, content)
  return path
}

export const TIME = '2026-01-02T03:04:00.000Z'

export const line = (more) =>
  `${JSON.stringify({ time: TIME, level: 'info', prefix: '', message: 'text', ...more })}\n`

/** The records of tasks, in the order of their times. One with no `to` never ends. */
export function tasks(list) {
  const events = list.flatMap(
    ({ id, parent = null, name = `task ${id}`, from = 0, to, state = 'done', run, unstarted }) => {
      const at = (offset, more) => ({ offset, run, task: { id, parent, name, ...more } })
      return [
        ...(unstarted ? [] : [at(from, { state: 'started', ms: 0 })]),
        ...(to === undefined ? [] : [at(to, { state, ms: to - from })]),
      ]
    },
  )
  return events
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, ...rest }) => line({ time: new Date(Date.parse(TIME) + offset).toISOString(), ...rest }))
    .join('')
}
