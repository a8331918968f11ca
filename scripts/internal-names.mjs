// Property names that only our own source uses. The build shortens them, because a program's minifier cannot know
// that it may. A listed name is shortened wherever it is a property, so testing/test/internal-names.test.ts checks
// that none is seen outside. Leaving a name off the list costs only bytes.

/** These get one letter each. */
const MOST_USED = `
abortedBy allTime append begin bytes changed children errorLines failures feed folded fraction guard height
held idle inside isOpen journal latest line look loop markStale mustShow node numbers open outcome owner
palette plan poll polled printer programs progressed redactor role root roster runner settings shows startedAt
suspension tally timedOut turning unfinished units work
`

const OTHERS = `
abandon abortMembers absorb addCount address adjustTo admit admitted ahead allowed annotate announce argument
attemptsFor awaited awaitedBy backedUp beforeBegin beforeFrame beginOnJoining begun below branches bypassed
bytesDone bytesTotal cancellation canMove census checkSize claimedFraction collect column commands
compileTheme conclude configureReporter connect convert correction counter countingBytes
countingOther countOfMembers countUnseen createLiveRows createWork current cutShort dataOf dismiss doubtLoop
draw earlier edge endAll ended endedAt EndGuard endsMidLine enqueue entriesOf erase errorLinesOf errorToData
exiting expectBlocking expectPrinted explains face factoryWith failedCommand family fieldsOf fieldsToData
FileOutput folder forAttempt foreground formatString forgetLook forgetMembers frame frames giveBack giveBackSubfolder
giveUpAfter guarded halt handle handleWith handOver hasCome hasMoved hasRested hasWeights hidden hideBound
hideInUnfinished hideListedStrings inARow inBackground insideTask interruptedBy isAlive isChecklist isCleanUp
isDeleted isGroup isIdle isKnownToTask isLineOpen isNewsIn isOverlong isReady isReporter isShared isUsable
isWrapped joinAll joined joinsAtOnce jsonLine kept last lastBytes lastError lastFailure lastWords lead lineage
list listed listener listenNow literalsIn makeLook manual markCells markDone matchesIn mayBeIn mayChange
measure member members mostFinished names newest newCopier newFilter newHandle nextAt nextId nodes noteMember noteUnseen
noteWarning ofEnded onCommand onFailure onIdle openInside original outcomes outline passOnUnseen patterns
pending periodicOnly phase Pipeline planAhead plannedWeight pollWorkers position positionKnown prepare
printEndedSoFar printError printPlain printSuccess procLog program programsOf readRest readsOutput recorder
recover recoverable Redactor relayed relayTo releaseLinks relocate remainder reported reportedFraction reserve
resized restart restore rests resultsReturn retire retrying runBlocking runCallback runningCommands sample
second sendJson sendWaiting shortcut showAtOnce shownErrors showNotice showStopping signalled simpleJsonBytes
sized sizedWeight skipReasons SpinnerThread stale stalled startOfCut stoppedWeight stopReason stopsOnError
succeed succeeded summarize syncCursorAndTaskbar take takeBack takeLast takeListed takePipe takeSubfolder
TaskPrograms TaskTree threshold through throwIfAny toFields took touch tree trouble turningChanged
unfinishedText unlist unseen usePrograms useScheduler visible waitToRetry weightDone weightOf weights
willRetry wording wrappedSince writtenAt yieldToShell
`

export const INTERNAL_NAMES = (MOST_USED + OTHERS).match(/\w+/g)
