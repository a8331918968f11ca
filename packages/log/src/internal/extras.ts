// A file of its own in the build, so that a program which only logs does not parse it.
export { configure } from '../logger/configure'
export { captureProcLog } from '../logger/proc-log'
export { createScope } from '../logger/scope'
export { jsonLine } from '../outputs/json'
