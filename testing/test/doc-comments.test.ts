import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import ts from 'typescript'
import { REPO } from '../helpers'

const ENTRY_POINTS = ['color-support', 'gauge', 'log'].flatMap((name) =>
  readdirSync(`${REPO}/dist/${name}/entry`)
    .filter((file) => file.endsWith('.d.mts'))
    .map((file) => `${REPO}/dist/${name}/entry/${file}`),
)

/** Every member that a user can reach through the built types, with the comment that an editor shows for it. */
function publicMembers() {
  const options = { module: ts.ModuleKind.Node16, lib: ['lib.esnext.d.ts'], types: ['node'], strict: true }
  const program = ts.createProgram(ENTRY_POINTS, options)
  const checker = program.getTypeChecker()
  const members = new Map()
  const seen = new Set()
  const isOurs = (node) => node?.getSourceFile().fileName.startsWith(`${REPO}/dist/`)

  function note(name, node, documented) {
    const owner = ts.findAncestor(node.parent, (each) => each.name)?.name.getText()
    const file = basename(node.getSourceFile().fileName)
    members.set(node, {
      name: owner ? `${owner}.${name}` : name,
      place: `${file}:${node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1}`,
      text: ts.displayPartsToString(documented.getDocumentationComment(checker)),
      tags: documented.getJsDocTags(checker).map((tag) => tag.name),
      isSwitch: /^boolean( \| undefined)?$/.test(node.type?.getText() ?? ''),
    })
  }

  function visitType(type) {
    const declaration = (type.aliasSymbol ?? type.symbol)?.declarations?.[0]
    // A generic type has no end of instances, so each declaration is visited once.
    const key = type.isUnionOrIntersection() || !isOurs(declaration) ? type : declaration.symbol
    const side = type.getConstructSignatures().length > 0 ? type : key
    if (seen.has(side)) return
    seen.add(side)
    if (type.isUnion()) return type.types.forEach(visitType)
    for (const argument of type.aliasTypeArguments ?? type.typeArguments ?? []) visitType(argument)
    const isComposed = type.isIntersection() || type.objectFlags & ts.ObjectFlags.Mapped
    if (!isOurs(declaration) && !isComposed) return
    for (const property of type.getProperties()) visitProperty(property)
    const [maker] = type.getConstructSignatures()
    if (isOurs(maker?.declaration) && !ts.isConstructorTypeNode(maker.declaration))
      note('new', maker.declaration, maker)
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (const parameter of signature.parameters) visitType(checker.getTypeOfSymbol(parameter))
      visitType(signature.getReturnType())
    }
  }

  function visitProperty(property) {
    const node = property.declarations?.[0]
    // A key that is one of our own symbols cannot be written by a user, and Node calls the methods with an underscore.
    if (!isOurs(node) || /^(__@(?!dispose)|_[a-z]|#)/.test(property.name)) return
    note(property.name, node, property)
    visitType(checker.getTypeOfSymbol(property))
  }

  for (const file of ENTRY_POINTS) {
    for (const name of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))) {
      const symbol = name.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(name) : name
      if (name.name !== 'default') note(name.name, symbol.declarations[0], symbol)
      if (symbol.flags & ts.SymbolFlags.Value) visitType(checker.getTypeOfSymbol(symbol))
      if (symbol.flags & ts.SymbolFlags.Type) visitType(checker.getDeclaredTypeOfSymbol(symbol))
    }
  }
  return [...members.values()]
}

let members
beforeAll(() => {
  members = publicMembers()
})
const namesOf = (found) => found.map(({ name, place }) => `${name} (${place})`)
const named = (wanted) => members.find(({ name }) => name === wanted)

test('every public function, member and option has a doc comment', () => {
  expect(members.length).toBeGreaterThan(350)
  expect(namesOf(members.filter(({ text }) => text === ''))).toEqual([])
})

test('every switch among the options gives its default as a tag, and no default is left in prose', () => {
  const lacksTag = ({ name, text, tags, isSwitch }) =>
    !tags.includes('default') && (/\bDefault\b/.test(text) || (isSwitch && /Options\w*\./.test(name)))
  expect(namesOf(members.filter(lacksTag))).toEqual([])
})

test.each([
  'Reporter.run',
  'Reporter.configure',
  'TaskMethods.task',
  'TaskMethods.start',
  'TaskMethods.exec',
  'Helpers.map',
  'Helpers.track',
  'StepsHelper.steps',
  'Gauge.show',
  'LoggerMethods.configure',
  'Levels.info',
])('%s has an example', (name) => {
  expect(named(name).tags).toContain('example')
})

test('fail says what it does not do', () => {
  expect(named('Task.fail').text).toMatch(/does not throw.*`map`.*exit code/s)
})
