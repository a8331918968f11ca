import { toText } from '@gaugekit/gauge/internal/text'
import type { Capturer } from '../../outputs/capture'
import type { TaskCore } from '../../tasks/life/task-core'
import type { ReporterSettings } from '../settings/settings'
import type { Outputs } from './outputs'
import { type Context, joinScopes, type Recorder } from './recorder'

/** Takes the lines of default loggers and reporters as this reporter's. `callerOf` returns the calling task under `nest`. */
export function capturerOf(
  settings: ReporterSettings,
  outputs: Outputs,
  recorder: Recorder,
  context: Context,
  callerOf: () => TaskCore | undefined,
): Capturer {
  return {
    owner: settings,
    secrets: () => settings.secrets,
    shows: (level, scope) => settings.shows(level, joinScopes(context.scope, scope)),
    wants: (level, scope) => outputs.wants(level, joinScopes(context.scope, scope)),
    printsText: () => outputs.printsText && settings.stream !== null,
    hasColor: () => settings.color,
    receive({ record: given, isShown, text, isForStreamOnly }) {
      // A task's record keeps its name, and the run in which its id is unique.
      if (given.task) return outputs.write({ type: 'record', record: given, isShown })
      const caller = callerOf()
      caller?.noteLine(given.level)
      const names = [toText(caller?.name), joinScopes(context.scope, given.prefix)]
      const all = [caller?.fields, context.fields].map((each) => recorder.hideBound(each))
      const fields = Object.assign({}, ...all, given.fields)
      const record = {
        ...given,
        prefix: settings.redact(names.filter(Boolean).join(': ')),
        fields: Object.keys(fields).length > 0 ? fields : undefined,
        run: settings.run,
      }
      outputs.write({ type: 'record', record, isShown, text, isForStreamOnly })
    },
  }
}
