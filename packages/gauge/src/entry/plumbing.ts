import { Plumbing } from '../internal/bars'

export = Plumbing
