// Written for @types/npmlog, and checked against those types as well as ours.
import log = require('npmlog')

import { type Logger, type LogLevels, type MessageObject, type StyleObject, warn } from 'npmlog'

const level: LogLevels = 'verbose'
const style: StyleObject = { fg: 'green', bold: true, bell: false }
const logger: log.Logger = log

export function report(given: Logger): string[] {
  return given.record.map((record: MessageObject) => record.message)
}

logger.level = level
logger.heading = 'app'
logger.stream = process.stdout
logger.stream.write('text')
logger.prefixStyle = style
logger.addLevel('success', 3001, style, 'OK')
logger.success('prefix', 'a custom level')
logger[level]('prefix', '%s %j', 'text', { data: 1 })
logger.log('anything', 'prefix', new Error('message'))
logger.on('log', (record: log.MessageObject) => warn(record.prefix, record.message))
logger.enableProgress()
logger.newGroup('group').newItem('item', 1).completeWork(1)
logger.newItem('item', 1).success('prefix', 'from an item')
logger.gauge.pulse()
