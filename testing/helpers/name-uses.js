// Asks the type checker which property names the source shares with anything outside it.
const ts = require('typescript')
const { REPO } = require('./processes')

const { config } = ts.readConfigFile(`${REPO}/tsconfig.base.json`, ts.sys.readFile)
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, REPO)

/**
 * Gives every name that `files` declare, and for those that must keep their spelling, the reason. What the
 * `boundaries` export is seen by programs, by other copies of the package, or in files.
 */
function nameUses({ files, boundaries }) {
  const program = ts.createProgram(files, { ...options, pathsBasePath: REPO })
  const checker = program.getTypeChecker()
  const sources = new Set(files.map((file) => program.getSourceFile(file)))
  const isOurs = (node) => sources.has(node.getSourceFile())
  const isOursAlone = (symbol) => symbol?.declarations?.length > 0 && symbol.declarations.every(isOurs)
  const typeOf = (node) => checker.getTypeAtLocation(node)
  const declared = new Set()
  const fixed = new Map()
  const reached = new Set()

  /** Fixes every name that can be reached from a type. */
  function reach(type, reason) {
    if (reached.has(type)) return
    reached.add(type)
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].filter(
      ({ declaration }) => declaration && isOurs(declaration),
    )
    const properties = type
      .getProperties()
      .filter(({ name, declarations }) => !/^(#|__@)/.test(name) && declarations?.some(isOurs) !== false)
    for (const { name } of properties) fixed.set(name, reason)
    const inside = [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
      ...signatures.map((signature) => signature.getReturnType()),
      ...[...properties, ...signatures.flatMap(({ parameters }) => parameters)].map(checker.getTypeOfSymbol),
    ]
    for (const each of inside) reach(each, reason)
  }

  /** The properties that an identifier reads or fills. Undefined stands for one that the checker cannot find. */
  function propertiesAt({ parent, text }) {
    if (ts.isPropertyAccessExpression(parent)) return [checker.getSymbolAtLocation(parent.name)]
    if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent))
      return [typeOf(parent.parent).getProperty(text)]
    if (!ts.isObjectLiteralExpression(parent.parent)) return []
    return membersOf(checker.getContextualType(parent.parent)).flatMap((type) => type.getProperty(text) ?? [])
  }

  function noteName(node) {
    if (ts.isDeclarationName(node)) declared.add(node.text)
    if (!propertiesAt(node).every(isOursAlone)) fixed.set(node.text, 'is declared by Node or a library')
  }

  function noteKey(key) {
    for (const type of membersOf(typeOf(key)))
      if (type.isStringLiteral()) fixed.set(type.value, 'is used as a string')
  }

  /** The keys of a table are looked up or listed as strings. */
  function noteTable(object) {
    for (const { name } of typeOf(object).getProperties()) fixed.set(name, 'is used as a string')
  }

  // The checker gives `{ ...rest } = value` the type of a table too.
  const isTable = (node) =>
    !node.parent.name?.elements &&
    membersOf(checker.getContextualType(node)).some((type) => type.getStringIndexType())

  /** What a call hands to Node or a library, turns into text, or gets back with no type. */
  function noteCall(call) {
    const signature = checker.getResolvedSignature(call)
    if (!signature?.declaration || isOurs(signature.declaration)) return
    const expected = typeOf(call).flags & ts.TypeFlags.Any && checker.getContextualType(call)
    if (expected && !call.getText().startsWith("require('.")) reach(expected, 'describes an untyped value')
    for (const argument of call.arguments ?? []) {
      if (call.expression.getText() === 'JSON.stringify') reach(typeOf(argument), 'goes into JSON')
      if (/^Object\.(keys|entries)$/.test(call.expression.getText())) noteTable(argument)
      const wanted = membersOf(checker.getContextualType(argument))
      for (const { name } of typeOf(argument).getProperties()) {
        if (!wanted.flatMap((type) => type.getProperty(name) ?? []).every(isOursAlone))
          fixed.set(name, 'is declared by Node or a library')
      }
    }
  }

  /** A shape that is spelled out in a cast, or added to a type of Node's, describes someone else's object. */
  function noteShape(shape) {
    const whole = ts.findAncestor(shape.parent, (each) => !ts.isUnionTypeNode(each))
    const isAdded = ts.isIntersectionTypeNode(whole) && !typeOf(whole).getProperties().every(isOursAlone)
    if (!ts.isAsExpression(whole) && !isAdded) return
    for (const { name } of typeOf(shape).getProperties()) fixed.set(name, "describes someone else's object")
  }

  function visit(node) {
    const { parent } = node
    if (ts.isIdentifier(node) && (parent.propertyName ?? parent.name) === node) noteName(node)
    else if (ts.isElementAccessExpression(node)) noteKey(node.argumentExpression)
    else if (node.operatorToken?.kind === ts.SyntaxKind.InKeyword) noteKey(node.left)
    else if (ts.isCallOrNewExpression(node)) noteCall(node)
    else if (ts.isTypeLiteralNode(node)) noteShape(node)
    if (ts.isForInStatement(node)) noteTable(node.expression)
    else if (ts.isExpression(node) && isTable(node)) noteTable(node)
    ts.forEachChild(node, visit)
  }

  for (const file of boundaries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file))
    for (const exported of [
      checker.resolveExternalModuleSymbol(module),
      ...checker.getExportsOfModule(module),
    ]) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      for (const type of [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)])
        reach(type, 'is public, or in a contract')
    }
  }
  for (const source of sources) ts.forEachChild(source, visit)
  return { declared, fixed }
}

function membersOf(type) {
  return type?.isUnion() ? type.types : type ? [type] : []
}

module.exports = { nameUses }
