import { attempt } from './attempt'
import { lazy } from './lazy'

/** Each path is a literal, because bundlers warn of any other `require`. */
const LOADERS = {
  async_hooks: (): typeof import('node:async_hooks') => require('node:async_hooks'),
  child_process: (): typeof import('node:child_process') => require('node:child_process'),
  diagnostics_channel: (): typeof import('node:diagnostics_channel') => require('node:diagnostics_channel'),
  events: (): typeof import('node:events') => require('node:events'),
  fs: (): typeof import('node:fs') => require('node:fs'),
  net: (): typeof import('node:net') => require('node:net'),
  os: (): typeof import('node:os') => require('node:os'),
  path: (): typeof import('node:path') => require('node:path'),
  stream: (): typeof import('node:stream') => require('node:stream'),
  string_decoder: (): typeof import('node:string_decoder') => require('node:string_decoder'),
  timers: (): typeof import('node:timers') => require('node:timers'),
  tty: (): typeof import('node:tty') => require('node:tty'),
  url: (): typeof import('node:url') => require('node:url'),
  util: (): typeof import('node:util') => require('node:util'),
  vm: (): typeof import('node:vm') => require('node:vm'),
  worker_threads: (): typeof import('node:worker_threads') => require('node:worker_threads'),
}

/**
 * Node's own modules, each loaded at its first use. The rest of the source imports only their types, because
 * `require` throws for them in a bundler's ES module output.
 */
export const node = {} as { readonly [Name in keyof typeof LOADERS]: ReturnType<(typeof LOADERS)[Name]> }

for (const [name, load] of Object.entries<() => unknown>(LOADERS)) {
  Object.defineProperty(node, name, { get: lazy(() => attempt(load) ?? process.getBuiltinModule(name)) })
}
