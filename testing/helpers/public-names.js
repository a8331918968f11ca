const { EventEmitter } = require('node:events')
const { Transform } = require('node:stream')

/** Names that come from JavaScript or Node, and so are not this project's to keep. */
const INHERITED = new Set([Object, Function, EventEmitter, Transform].map(({ prototype }) => prototype))

/** The string keys that a program can reach on a value, without those that start with an underscore. */
function publicNames(value) {
  const names = new Set()
  for (let each = value; each && !INHERITED.has(each); each = Object.getPrototypeOf(each)) {
    const builtIn = typeof each === 'function' ? ['length', 'name', 'prototype'] : ['constructor']
    for (const name of Object.getOwnPropertyNames(each)) {
      if (!name.startsWith('_') && !builtIn.includes(name)) names.add(name)
    }
  }
  return [...names].sort()
}

module.exports = { publicNames }
