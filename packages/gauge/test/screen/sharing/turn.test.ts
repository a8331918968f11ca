import { writeFileSync } from 'node:fs'
import { saveProgram, scratchFolder } from '@gaugekit/testing'
import { interactiveShell } from '../../support'

const FACES = {
  gauge: () => new (require('@gaugekit/gauge'))().show('work', 0.5),
  log: () => require('@gaugekit/log').createLogger({ progress: 'tree' }).newItem('work'),
  reporter: () => require('@gaugekit/log/reporter').start('work'),
}

test.each(Object.entries(FACES))(
  'in the background the %s draws nothing until fg, also under tostop',
  async (_, show) => {
    const ready = `${scratchFolder()}/ready`
    writeFileSync(ready, '')
    const wait = (path) => {
      setTimeout(() => require('node:fs').rmSync(path), 300)
      setInterval(() => {}, 1000)
    }
    const shell = interactiveShell()
    const program = saveProgram(`(path) => { (${show})(); (${wait})(path) }`, ready)
    shell.type(`stty tostop; ${process.execPath} ${program} & while [ -e ${ready} ]; do :; done; jobs\r`)
    await shell.untilShown(/Running.*\n\$$/)
    expect(shell.output()).not.toMatch(/\x1b\[\?(25l|2026h)/)
    shell.type('fg\r')
    await shell.untilShown(/ work$/)
    shell.type('\x03')
    await shell.untilShown(/\$$/)
  },
)
