import type { Helpers } from '../tasks/types'
import type { Settings } from './contract/settings'
import type { DisplayMethods, LogGroup, LoggerBase, Members } from './contract/types'
import type { ProgressSwitch } from './progress-switch'

export function displayMethods(
  logger: Pick<LoggerBase, 'progressEnabled' | 'gauge'>,
  settings: Settings,
  progress: ProgressSwitch,
): DisplayMethods {
  const force = (setting: 'forcedColor' | 'forcedUnicode', value: boolean) => (): void => {
    settings[setting] = value
    progress.loaded?.restyle()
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
      if (logger.progressEnabled) progress.load().clear()
      if (typeof callback === 'function') setImmediate(callback)
    },
    setGaugeTemplate: (template) => logger.gauge.setTemplate(template),
    setGaugeThemeset: (themes) => logger.gauge.setThemeset(themes),
  }
}

type TrackerMethods = Members & Helpers<LogGroup>

/** The logger's way to the root of its tree. */
export function trackerMethods(root: () => LogGroup): TrackerMethods {
  const onRoot = <Name extends keyof TrackerMethods>(name: Name) =>
    ((...args: unknown[]) => Reflect.apply(root()[name], root(), args)) as TrackerMethods[Name]
  return {
    newItem: onRoot('newItem'),
    newStream: onRoot('newStream'),
    newGroup: onRoot('newGroup'),
    track: onRoot('track'),
    map: onRoot('map'),
    steps: onRoot('steps'),
  }
}
