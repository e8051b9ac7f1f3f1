import type {Amendments, Lock, Reporter, ScannedFile, World} from '@modwright/core/internal'
import {didYouMean, diagnosticOf, placeOfByte, quote} from '@modwright/source/internal'
import {changed, chemistryOf, disagreements, leadOf, tableOf, type Tables} from './chemistry.ts'
import {sourceOfKind} from './formats.ts'
import {filesDisagree, namesLost, unknownSource} from './rules.ts'
import type {ChemicalNode, SourceRoot} from './sources.ts'
import {chemicalCount, gameFiles, nameFiles, type GameFile} from './tables.ts'

function checkAgreement(world: World, tables: Tables, renamed: ChemicalNode[] | undefined, report: Reporter): void {
  const moot = new Set(renamed?.flatMap(({number, name}) => (name === undefined ? [] : number)))
  const lead = leadOf(tables) as GameFile
  for (const {kind, index, problem} of disagreements(tables, moot)) {
    const own = [kind, lead].find((each) => world.file(each)?.unit.own)
    const fix = renamed
      ? `The build gives all three files the names of ${lead}.`
      : 'With a chemicals.yaml, even an empty one, the build writes all three in step.'
    const place = own ? placeOfByte(tables[own]?.offsets?.[index] ?? 0) : 0
    const diagnostic = diagnosticOf(
      filesDisagree,
      place,
      own ? problem : `The files of the base disagree. ${problem}`,
      {fix},
    )
    report({...diagnostic, severity: own && !renamed ? 'error' : 'warning', file: own && world.file(own)})
  }
}

/** A fault of the base is not the author's, but nothing can be made of a file that cannot be read. */
function reportDamage(file: ScannedFile | undefined, report: Reporter): void {
  const [damage] = file && !file.unit.own ? file.facts.diagnostics : []
  if (damage) report({...damage, place: 0, text: `The base's ${file?.describe(damage.place)}: ${damage.text}`})
}

function reportStraySources({view}: World, report: Reporter): void {
  for (const {own, format, path} of view.units.values()) {
    if (!own || format || !/\.ya?ml$/i.test(path)) continue
    const fix =
      didYouMean(path, Object.values(sourceOfKind)) ??
      'Name it chemicals.yaml or themes.yaml, at the top of the sources.'
    report(diagnosticOf(unknownSource, 0, `${quote(path)} is no source that the build knows.`, {fix}))
  }
}

export function link(world: World, _: Lock, report: Reporter): Amendments {
  const amendments: Amendments = new Map()
  const tables: Tables = Object.fromEntries(gameFiles.map((kind) => [kind, world.file(kind)?.data('table')]))
  const [chemicals, themes] = [world.file(sourceOfKind.chemicals), world.file(sourceOfKind.themes)]
  const nodesOf = (file: ScannedFile | undefined): SourceRoot['children'] =>
    (file?.data('nodes') ?? []) as SourceRoot['children']
  if (world.base === 'missing') return amendments
  reportStraySources(world, report)

  const written = gameFiles.filter((kind) => (kind === 'themes.str' ? themes : chemicals))
  for (const kind of written) reportDamage(world.file(kind), report)
  checkAgreement(world, tables, chemicals && (nodesOf(chemicals) as ChemicalNode[]), report)
  const hasAllNames = !chemicals?.facts.unreadable
  const after = changed(
    chemistryOf(tables),
    [...nodesOf(chemicals), ...nodesOf(themes)],
    (diagnostic) => hasAllNames && report({...diagnostic, file: themes}),
  )
  const isWhole =
    nodesOf(chemicals).length >= chemicalCount ||
    nodesOf(chemicals).some((node) => node.type === 'chemical' && node.number === 1)
  if (
    chemicals &&
    hasAllNames &&
    !isWhole &&
    !leadOf(tables) &&
    !nameFiles.some((kind) => world.file(kind)?.facts.unreadable)
  ) {
    const problem =
      'No file of a base gives the chemicals their numbers, so all that chemicals.yaml leaves out are named by number.'
    report(diagnosticOf(namesLost, 0, problem, {fix: 'Name your game folder in mod.local.yaml.'}))
  }
  for (const kind of written) amendments.set(kind, tableOf(kind, tables, after))
  return amendments
}
