import type { LoggerState, Scope, SharedMethods } from './contract/types'
import { rankOf } from './lines/levels'

export function createScope(logger: LoggerState & Pick<SharedMethods, 'log'>, prefix: string): Scope {
  const log = (level: string, ...message: unknown[]): void => logger.log(level, prefix, ...message)
  const methodFor = (level: string): unknown => log.bind(undefined, level)
  // Levels that are added later are found through the prototype.
  const laterLevels = new Proxy(
    {},
    {
      get: (target, key) =>
        typeof key === 'string' && rankOf(logger, key) !== undefined
          ? methodFor(key)
          : Reflect.get(target, key),
    },
  )
  const methods = Object.keys(logger.levels).map((level) => [level, methodFor(level)])
  return Object.setPrototypeOf({ ...Object.fromEntries(methods), log }, laterLevels)
}
