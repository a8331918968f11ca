// Estimating a rate, and wording the numbers of some work.
export { Carry, NEARLY_ONE, roundToTotal, toAmount } from '../numbers/amount'
export { FIGURES, figureWidths, listFigures, meanCompleted, type Reading, safeUnit } from '../numbers/figures'
export { Meter, secondsLeft } from '../numbers/meter'
