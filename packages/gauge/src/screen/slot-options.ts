import { invalid } from '../basics/invalid'
import { CHANNEL_VARIABLE } from '../contract/report'
import type { Clock, OutputStream, Settings, Summary, Terminal } from '../contract/types'
import { SPINNER_STEP_MS } from '../layout/smooth'
import { systemClock } from '../process/clock'
import { knowsJobControl } from '../process/jobs'
import { colorSupport } from './streams/appearance'
import { isRealTerminal, isStandardStream, type NodeStream } from './streams/write'

export type Mode = 'live' | 'plain' | 'off'

export interface SlotOptions extends Settings {
  /** Show nothing, whatever the stream. */
  off?: boolean | undefined
  /** While this function returns true, the content has no rows. It is called at each frame. */
  muted?: (() => boolean) | undefined
  /** Print whole lines where rows cannot be redrawn, or always. */
  plain: boolean | 'always'
  /** Draw rows even on a stream that is no TTY. */
  forced: boolean
  /** The caller prints its own lines when work starts and ends, so plain lines come only in between. */
  periodicOnly?: boolean | undefined
  printPlain?: ((summary: Summary) => void) | undefined
}

type Choices = {
  [Name in Exclude<keyof Settings, 'stream' | 'tty' | 'interval'>]?: Settings[Name] | undefined
} & {
  updateInterval?: number | undefined
  plain?: boolean | undefined
  enabled?: boolean | undefined
}

export function isStream(value: unknown): value is OutputStream {
  return typeof (value as OutputStream | undefined)?.write === 'function'
}

export function slotOptionsFor(stream: NodeStream, tty: Terminal, options: Choices): SlotOptions {
  if (!isStream(stream)) throw invalid('stream', stream, 'an object with a write method')
  const interval = Number(options.updateInterval ?? 50)
  if (!(interval >= 0)) throw invalid('updateInterval', options.updateInterval, 'milliseconds, from 0 up')
  return {
    stream,
    tty,
    interval,
    env: options.env ?? process.env,
    clock: options.clock ?? systemClock,
    fixedFramerate: options.fixedFramerate ?? true,
    hideCursor: options.hideCursor ?? true,
    cleanupOnExit: options.cleanupOnExit ?? true,
    intercept: options.intercept ?? true,
    taskbar: options.taskbar ?? false,
    plain: Boolean(options.plain),
    // enable() is enough to draw on a user's own stream object, but not to put escapes in a file or a pipe.
    forced: Boolean(options.enabled) || stream.fd === undefined,
  }
}

/**
 * A tree draws a frame each time that its spinners turn, since no other frame has to show anything new. A test's own
 * clock keeps the default interval, which its ticks count on.
 */
export function treeIntervalOn(clock: Clock | undefined): number | undefined {
  return clock ? undefined : SPINNER_STEP_MS
}

export function chooseMode({
  tty,
  env,
  plain,
  forced,
  off,
}: Pick<SlotOptions, 'off' | 'tty' | 'env' | 'plain' | 'forced'>): Mode {
  if (off || env.GAUGEKIT_PROGRESS === 'off') return 'off'
  if (env.GAUGEKIT_PROGRESS === 'plain' || env.ACCESSIBLE === '1' || plain === 'always') return 'plain'
  // Plain lines suit a CI terminal better. If plain lines are off, the terminal keeps its bar.
  if (colorSupport().capabilities({ stream: tty, env, ignoreCI: !plain }).interactive) {
    // Rows that might be drawn over the shell's prompt are worse than none.
    return isRealTerminal(tty as NodeStream) && !knowsJobControl() ? 'plain' : 'live'
  }
  if (plain) return 'plain'
  return forced && !tty.isTTY ? 'live' : 'off'
}

/** The channel to a parent that uses gaugekit, if this content should be reported there. */
export function channelOf({ stream, tty, env, off }: SlotOptions): string | undefined {
  const wanted = !off && env.GAUGEKIT_PROGRESS !== 'off' && !tty.isTTY && isStandardStream(stream)
  return (wanted && env[CHANNEL_VARIABLE]) || undefined
}
