import type { DefaultLogger } from '../npmlog/contract/types.js'
import loaded from './index.js'

const logger: DefaultLogger = loaded

export default logger
export const {
  /** Adds a level and its method. */
  addLevel,
  /** Shows what proc-log emits on `process`, until the function that it returns is called. */
  captureProcLog,
  /** Erases the bar until the next update, and then calls back. */
  clearProgress,
  /** Changes the given options. */
  configure,
  /** Makes a logger that shares only the terminal with the others. */
  createLogger,
  /** Uses no colour, whatever the stream is. */
  disableColor,
  /** Stops showing progress. */
  disableProgress,
  /** Draws the bars with ASCII. */
  disableUnicode,
  /** The printed name of each level. */
  disp,
  /** Prints a record, if its level shows. */
  emitLog,
  /** Uses colour, whatever the stream is. */
  enableColor,
  /** Shows the trackers' progress. */
  enableProgress,
  /** Draws the bars with Unicode. */
  enableUnicode,
  /** Logs an error. */
  error,
  /** Logs a request. */
  http,
  /** Logs an ordinary message. */
  info,
  /** The rank of each level. */
  levels,
  /** Logs at a level that is given by name. */
  log,
  /** Runs a callback for each value, several at a time, and returns the results in order. */
  map,
  /** Adds a group, whose progress is that of its members. */
  newGroup,
  /** Adds a tracker for `todo` units of work. */
  newItem,
  /** Adds a stream that counts the `size` bytes which pass through it. */
  newStream,
  /** Logs something that the user should notice. */
  notice,
  /** Holds lines back and hides the bar, until `resume`. */
  pause,
  /** Prints the lines that were held, and shows the bar again. */
  resume,
  /** Returns the level methods with the prefix already filled in. */
  scope,
  /** Changes the parts of the one-line bar. */
  setGaugeTemplate,
  /** Changes the themes of the one-line bar. */
  setGaugeThemeset,
  /** Draws the one-line bar now, with this name and fraction. */
  showProgress,
  /** Logs at the highest level. */
  silent,
  /** Logs at the lowest level, which is hidden unless you ask for it. */
  silly,
  /** Runs steps in turn, and returns their results. */
  steps,
  /** The look of each level's name. */
  style,
  /** Runs a callback with the bars off the screen and this logger's lines held. */
  suspend,
  /** Logs how long something took. */
  timing,
  /** Counts an iterable or a stream as you read it, or shows a spinner until a promise settles. */
  track,
  /** Whether lines get colour. */
  useColor,
  /** Logs detail, which is hidden unless you ask for it. */
  verbose,
  /** Logs a warning. */
  warn,
  /** Writes text as it is, with no prefix and no newline. */
  write,
} = logger
export type {
  LogGroup,
  Logger,
  LogItem,
  LogLevels,
  LogStream,
  MessageObject,
  Options,
  Scope,
  StyleObject,
} from '../npmlog/contract/types.js'
