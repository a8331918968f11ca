import { Plumbing } from '../layout/plumbing'

export = Plumbing
