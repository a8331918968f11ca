// What a program's own minifier cannot do for us, and the bundle's budget needs.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { INTERNAL_NAMES } from './internal-names.mjs'
import { MODULES } from './modules.mjs'

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const shortName = (place) => LETTERS[place % LETTERS.length] + (Math.floor(place / LETTERS.length) || '')

/** Options for esbuild. The parts are built apart, and have to agree on each name. */
export const SHORT_NAMES = {
  mangleProps: new RegExp(`^(${INTERNAL_NAMES.join('|')})$`),
  mangleCache: Object.fromEntries(INTERNAL_NAMES.map((name, place) => [name, shortName(place)])),
}

const ENTRY_POINTS = MODULES.filter(({ target }) => target?.startsWith('entry/'))
/** A program may call what an entry point gives with `new`, which an arrow refuses. */
const MAYBE_PUBLIC = new Set(ENTRY_POINTS.flatMap(({ source }) => readFileSync(source, 'utf8').match(/\w+/g)))

/** Turns a built file's functions into arrows, which minify shorter. They go to the top, as if still hoisted. */
export function toArrows(code) {
  const file = ts.createSourceFile('built.js', code, ts.ScriptTarget.Latest, true)
  const [useStrict, ...statements] = file.statements
  const mustStay = ({ text }) => MAYBE_PUBLIC.has(text) || code.includes(`${text}.prototype`)
  const canTurn = (node) =>
    ts.isFunctionDeclaration(node) && !node.asteriskToken && !mustStay(node.name) && !readsItsCall(node)
  // esbuild heads each module with a comment, which stays behind when the function below it moves.
  const others = statements.map((node) => code.slice(node.pos, canTurn(node) ? node.getStart() : node.end))
  return [useStrict.getFullText(), ...statements.filter(canTurn).map(asArrow), ...others, '\n'].join('')
}

function asArrow({ name, modifiers, parameters, body }) {
  const head = `${modifiers ? 'async ' : ''}(${parameters.map((each) => each.getText()).join(', ')})`
  return `\nvar ${name.text} = ${head} => ${body.getText()};`
}

/** Whether `this`, `arguments` or `new.target` is anywhere inside. */
function readsItsCall(node) {
  if (node.kind === ts.SyntaxKind.ThisKeyword || node.text === 'arguments') return true
  return ts.isMetaProperty(node) || ts.forEachChild(node, readsItsCall)
}
