import type { Helpers } from '../tasks/contract/helpers'
import type { Settings } from './contract/settings'
import type { DisplayMethods, LogGroup, LoggerBase, Members } from './contract/types'
import type { LoggedTrackers } from './logged-trackers'
import type { ProgressSwitch } from './progress-switch'

export function displayMethods(
  logger: Pick<LoggerBase, 'progressEnabled' | 'gauge'>,
  settings: Settings,
  progress: ProgressSwitch,
): DisplayMethods {
  const force = (setting: 'forcedColor' | 'forcedUnicode', value: boolean) => (): void => {
    settings[setting] = value
    progress.current?.restyle()
  }
  const setProgress = (enabled: boolean) => (): void => {
    logger.progressEnabled = enabled
    progress.sync()
  }
  return {
    useColor: () => settings.color,
    enableColor: force('forcedColor', true),
    disableColor: force('forcedColor', false),
    enableUnicode: force('forcedUnicode', true),
    disableUnicode: force('forcedUnicode', false),

    enableProgress: setProgress(true),
    disableProgress: setProgress(false),
    showProgress(name, completed) {
      if (logger.progressEnabled) progress.load().show(name, completed)
    },
    clearProgress(callback) {
      const isTakenCareOf = logger.progressEnabled && progress.load().clear(callback)
      if (typeof callback === 'function' && !isTakenCareOf) setImmediate(callback)
    },
    setGaugeTemplate: (template) => logger.gauge.setTemplate(template),
    setGaugeThemeset: (themes) => logger.gauge.setThemeset(themes),
  }
}

type TrackerMethods = Members & Helpers<LogGroup>

/** The logger's methods that forward to its root tracker, or to the user's replacement for that tracker. */
export function trackerMethods(
  trackers: () => LoggedTrackers,
  standIn: () => LogGroup | undefined,
): TrackerMethods {
  const onRoot = <Name extends keyof TrackerMethods>(name: Name) =>
    ((...args: unknown[]) => {
      const replaced = standIn()
      const root = replaced?.[name] ? replaced : trackers().root
      const result: unknown = Reflect.apply(root[name], root, args)
      return root === replaced && name.startsWith('new') ? trackers().lendMethodsTo(result) : result
    }) as TrackerMethods[Name]
  return {
    newItem: onRoot('newItem'),
    newStream: onRoot('newStream'),
    newGroup: onRoot('newGroup'),
    track: onRoot('track'),
    map: onRoot('map'),
    steps: onRoot('steps'),
  }
}
