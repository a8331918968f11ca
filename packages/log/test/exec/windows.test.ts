import { createRandom, seeds } from '@gaugekit/testing'
import { throughCmd } from '../../src/exec/windows'

/** Splits a command line. After `""` inside quotes, Microsoft's C runtime stays in quotes, and Go leaves them. */
function split(line, isGo) {
  const args = []
  let [arg, isQuoted] = [undefined, false]
  for (let at = 0; at < line.length; ) {
    const [token, backslashes] = /^(\\*)"|^./s.exec(line.slice(at))
    at += token.length
    if (token === ' ' && !isQuoted) {
      args.push(arg)
      arg = undefined
    } else if (backslashes === undefined) {
      arg = (arg ?? '') + token
    } else {
      const isDoubled = backslashes.length % 2 === 0 && isQuoted && line[at] === '"'
      arg =
        (arg ?? '') +
        backslashes.slice(0, backslashes.length >> 1) +
        (backslashes.length % 2 || isDoubled ? '"' : '')
      if (isDoubled) at++
      if (backslashes.length % 2 === 0 && (!isDoubled || isGo)) isQuoted = !isQuoted
    }
  }
  return [...args, arg]
}

test('arguments through cmd reach C and Go programs whole, and cmd acts on none of them', () => {
  for (const seed of seeds(2000)) {
    const { list, pick } = createRandom(seed)
    const args = list(1, 4, () => list(0, 6, () => pick([...'a "\\&|^('])).join(''))
    const line = throughCmd('', args, () => undefined, 'cmd')
      .args.at(-1)
      .slice(1, -1)
    const outsideQuotes = line.replace(/"[^"]*("|$)/g, '')
    expect([split(line, false), split(line, true), outsideQuotes.match(/[&|^(]/)]).toEqual([args, args, null])
  }
})

test.each([
  [['build', 'two words'], 0],
  [['{"a":1}'], 1],
])('with the arguments %j, the program is looked up %d times', (args, times) => {
  const findFile = jest.fn()
  throughCmd('tool', args, findFile, 'cmd')
  expect(findFile).toHaveBeenCalledTimes(times)
})
