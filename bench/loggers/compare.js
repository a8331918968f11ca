// The rows of the README's comparison of loggers that say what a library does. Each is tried in a real process.
const { execFileSync } = require('node:child_process')
const { runInNewContext } = require('node:vm')
const { bundleOf } = require('../measure')
const { HELLO, SET_UPS } = require('./set-ups')

const env = { PATH: process.env.PATH, LANG: 'en_US.UTF-8' }

/** All that the program prints into a pipe, whose reader begins after `delay` seconds. */
function outputOf(name, job, delay = 0) {
  const line = `"$@" 2>&1 | { sleep ${delay}; cat; }`
  const args = ['-c', line, '-', process.execPath, `${__dirname}/program.js`, name, job]
  return execFileSync('sh', args, { env, encoding: 'utf8', maxBuffer: 2 ** 26 })
}

/** `printed` proves that the line came at all, so that a crash cannot pass for a hidden secret. */
const whether =
  (job, printed, text, [ifSo, ifNot]) =>
  (name) => {
    const output = outputOf(name, job)
    if (!output.includes(printed)) throw new Error(`${name} did not log its line:\n${output}`)
    return output.includes(text) ? ifSo : ifNot
  }

/** The bundle runs with a console and a few of a browser's globals, and nothing of Node's. */
function withoutNode(name) {
  let printed = ''
  const print = (...args) => {
    printed += args.join(' ')
  }
  try {
    const console = { log: print, info: print, debug: print, warn: print, error: print }
    const globals = { console, setTimeout, clearTimeout, TextEncoder, addEventListener() {} }
    runInNewContext(bundleOf(HELLO[name], { platform: 'browser', format: 'iife' }), globals)
  } catch (error) {
    return `no: ${error.message.split('\n')[0]}`
  }
  return printed.includes('Hello') ? 'yes' : 'no: it prints nothing'
}

const TRIALS = {
  'A field named password': whether('field', 'signing in', 'hunter2', ['shows', 'is hidden']),
  'A password in a URL in the message': whether('url', 'fetching', 'hunter2', ['shows', 'is hidden']),
  "An error's cause": whether('cause', 'query failed', 'socket closed', ['prints', 'is lost']),
  'A control sequence in a message': whether('control', 'in it', '\x1b[2J', ['is obeyed', 'is escaped']),
  'Of 10,000 lines before process.exit, a slow pipe gets': (name) =>
    outputOf(name, 'flood', 2).match(/line-\d+/g)?.length ?? 0,
  'It runs without Node, as in a browser': withoutNode,
}

/** Prints what each logger did. */
function compareLoggers() {
  for (const [title, trial] of Object.entries(TRIALS)) {
    console.log(`\nLoggers: ${title}`)
    for (const name of Object.keys(SET_UPS)) console.log(`  ${name.padEnd(28)}${trial(name)}`)
  }
}

module.exports = { compareLoggers }
