// Small tools that both packages use.
export { attempt } from '../basics/attempt'
export { during, isPromiseLike } from '../basics/during'
export { checkNames, invalid } from '../basics/invalid'
export { lazy } from '../basics/lazy'
export { node } from '../basics/node'
export { remember } from '../basics/remember'
export { whenAborted } from '../basics/when-aborted'
