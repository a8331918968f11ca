// Estimating a rate, and wording the numbers of some work.
export { safeUnit } from '../layout/reading'
export { Carry, NEARLY, roundToTotal, toAmount } from '../numbers/amount'
export { FIGURES, figureWidths, listFigures, meanCompleted, type Reading } from '../numbers/figures'
export { Meter, secondsLeft } from '../numbers/meter'
