import { Terminal } from '@xterm/headless'
import { setUp } from '../../support'

// Without its add-on, the emulator has the widths of Unicode 6, and so disagrees with us as real terminals do.
test.each(['⚠️ warn', '👩‍💻 dev', 'ทำงาน', 'हिन्दी', '🫠🫠🫠'])(
  'the numbers after %s keep their columns',
  async (name) => {
    const { terminal, newGauge, clock } = setUp()
    for (const section of [name, 'plain name']) {
      newGauge({ theme: undefined, env: { LANG: 'C.UTF-8' } }).show({ section, done: 1, total: 2 })
    }
    clock.tick(100)
    const oldTable = new Terminal({ cols: 80, convertEol: true, allowProposedApi: true })
    await new Promise((resolve) => oldTable.write(terminal.text(), resolve))
    const columnOfPercent = (row) =>
      Array.from({ length: 80 }, (_, column) =>
        oldTable.buffer.active.getLine(row).getCell(column).getChars(),
      ).indexOf('%')
    expect([columnOfPercent(0), columnOfPercent(1)]).toEqual([54, 54])
  },
)
