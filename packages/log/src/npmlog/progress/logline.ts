import { toText } from '@gaugekit/gauge/internal/text'
import type { LoggerState, MessageObject } from '../contract/types'
import { paint } from '../lines/style'
import { levelLabel } from '../lines/text-format'

/** No row can show more of a message than this. */
const MAX_LOGLINE_LENGTH = 16_384

/** A record as the one-line gauge shows it. */
export function loglineOf(
  logger: LoggerState,
  { level, prefix, message }: MessageObject,
  color: boolean,
): string {
  const styled = color ? paint : (text: string): string => text
  const [firstLine] = toText(message).slice(0, MAX_LOGLINE_LENGTH).split(/\r?\n/, 1)
  const start = styled(levelLabel(logger, level), logger.style[level])
  return `${start}${prefix && ` ${styled(prefix, logger.prefixStyle)}`} ${firstLine}`
}
