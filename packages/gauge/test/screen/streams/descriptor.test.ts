import fs from 'node:fs'
import { writeFully } from '../../../src/screen/streams/descriptor'

/** Each turn is how many bytes the system takes, or the code that it fails with. */
function writtenIn(turns, text) {
  const taken = []
  const spy = jest.spyOn(fs, 'writeSync').mockImplementation((_, data, offset = 0) => {
    const turn = turns.shift()
    if (typeof turn === 'string') throw Object.assign(new Error(turn), { code: turn })
    taken.push(Buffer.from(data).subarray(offset, offset + turn))
    return taken.at(-1).length
  })
  try {
    writeFully(99, text)
  } finally {
    spy.mockRestore()
  }
  return Buffer.concat(taken).toString()
}

test('a write goes on after a part, even inside a character, and after a full pipe', () => {
  expect(writtenIn(['EAGAIN', 1, 'EAGAIN', 3, 99], '日本語\n')).toBe('日本語\n')
})

test.each([[['ENOSPC']], [[2, 'ENOSPC']]])('any other error is thrown (%j)', (turns) => {
  expect(() => writtenIn(turns, 'a line\n')).toThrow('ENOSPC')
})
