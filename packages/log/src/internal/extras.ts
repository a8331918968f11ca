// A file of its own in the build, so that a program which only logs does not parse it.
export { configure } from '../npmlog/configure'
export { createScope } from '../npmlog/scope'
export { jsonLine } from '../outputs/json'
export { captureProcLog } from '../outputs/proc-log'
