// Property names that only our own source uses. The build shortens them, because a program's minifier cannot know
// that it may. A listed name is shortened wherever it is a property, so testing/test/internal-names.test.ts checks
// that none is seen outside. Leaving a name off the list costs only bytes.

/** These get one letter each. */
const MOST_USED = `
abortedBy admit allTime append begin bytes changed children erase errorLines failures feed folded fraction
guard height held inside isOpen journal latest line look loop markStale mustShow node numbers open order
outcome owner palette plan poll polled printer programs progressed redactor role root roster roundTally
settings shows tally timedOut turning unfinished units work
`

const OTHERS = `
abandon abortMembers absorb addCount address adjustTo admitted ahead allowed annotate announce argument
attemptsFor awaited awaitedBy backedUp beforeBegin beforeFrame began beginOnJoining begun below blank
branches brief bypassed bytesDone bytesTotal cancellation canMove census check checkSize claim
claimedFraction collect column commands compileTheme conclude configureReporter connect convert correction
counter countingBytes countingOther countOfMembers countUnseen createLiveRows createWork current cutShort
dataOf dismiss doubtLoop draw earlier edge endAll ended endedAt EndGuard ending endsMidLine enqueue entriesOf
errorLinesOf errorToData exiting expectBlocking expectPrinted explains face factoryWith failedCommand family
fieldsOf fieldsToData FileOutput folder forAttempt forbid foreground forgetLook forgetMembers formatString
frame frames giveBack giveBackSubfolder giveUpAfter guarded halt handle handleWith handOver hasCome hasMoved
hasRested hasWeights hidden hideBound hideInUnfinished hideListedStrings idle inARow inBackground inert inode
insideTask interruptedBy isAlive isChecklist isCleanUp isDeleted isGroup isIdle isKnownToTask isLineOpen
isNewsIn isOurs isOverlong isReady isReporter isShared isUsable isWrapped joinAll joined joinsAtOnce jsonLine
kept last lastBytes lastError lastFailure lastWords lead leave lineage list listed listener listenNow
literalsIn makeLook manual markCells markDone matchesIn mayBeIn mayChange measure member members mostFinished
muted names newCopier newest newFilter newHandle nextAt nextId nodes note noteMember noteUnseen noteWarning
ofCut ofEnded onCommand onFailure onIdle openInside original outcomes outline paint pass passOnUnseen
patterns pending periodicOnly phase pick Pipeline planAhead plannedWeight pollWorkers position positionKnown
prepare printEndedSoFar printError printPlain printSuccess procLog program programsOf pull readRest
readsOutput recorder recover recoverable Redactor redraw relayed relayTo releaseLinks relocate remainder
render renew reported reportedFraction reserve resized rest restart restore rests resultsReturn retire
retrying runBlocking runCallback runner runningCommands sample second seen sendJson sendWaiting session
shortcut showAtOnce shownErrors showNotice showStopping signalled simpleJsonBytes site sized sizedWeight
skipReasons spend SpinnerThread stale stalled startedAt startOfCut step stoppedWeight stopReason stopsOnError
succeed succeeded suits summarize suspension syncCursorAndTaskbar tail take takeBack takeLast takeListed
takePipe takeSubfolder taps TaskPrograms TaskTree threshold through throwIfAny tint toFields took touch tree
trouble turningChanged unfinishedText unkept unlist unseen usePrograms useScheduler visible waitToRetry wake
watch weightDone weightOf weights willRetry wording wrappedSince writtenAt yieldToShell
`

export const INTERNAL_NAMES = (MOST_USED + OTHERS).match(/\w+/g)
