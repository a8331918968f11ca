import { runPiped, saveProgram } from '@gaugekit/testing'

function failWith(how, source) {
  const reporter = require('@gaugekit/log/reporter')
  reporter.configure({ level: 'error' })
  const ERRORS = {
    bug: () => null.length,
    coded: () => new URL('nowhere'),
    caused: () => Promise.reject(new TypeError('fetch failed', { cause: 'refused' })),
    plain: () => Promise.reject(new Error('no')),
  }
  const own = async () => ERRORS[source]()
  if (how === 'task') reporter.task('Job', own).catch(() => {})
  else own().catch(reporter.error)
}

describe.each(['task', 'line'])('in a %s', (how) => {
  const framesOf = (source) => runPiped(saveProgram(failWith, how, source)).stderr.match(/^ +at .*/gm) ?? []

  test("a bug shows the program's own frames, and no others", () => {
    const frames = framesOf('bug')
    expect(frames[0]).toMatch(/bug.*program\.js:\d+/)
    expect(frames.filter((frame) => !frame.includes('program.js'))).toEqual([])
  })

  test.each(['coded', 'caused', 'plain'])('a %s error shows none', (source) => {
    expect(framesOf(source)).toEqual([])
  })
})
