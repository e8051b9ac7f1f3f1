import {isDeepStrictEqual} from 'node:util'
import {didYouMean, diagnosticOf, quote, type Diagnostic} from '@modwright/source/internal'
import {unknownChemical} from './rules.ts'
import type {ChemicalNode, SourceRoot, ThemeNode} from './sources.ts'
import {chemicalCount, nameFiles, themePlaces, type GameFile, type Table, type Theme} from './tables.ts'

export type Tables = Partial<Record<GameFile, Table | undefined>>

/** All that the files say together. */
export interface Chemistry {
  names: string[]
  descriptions: string[]
  themes: Theme[]
}

export const isChemical = (number: number): boolean => Number.isInteger(number) && number >= 0 && number < chemicalCount

/** The file whose names count. */
export function leadOf(tables: Tables): GameFile | undefined {
  return nameFiles.find((kind) => tables[kind] && !tables[kind].isFiltered)
}

/** A chemical that no file names is named as the game names its unused ones. */
export function chemistryOf(tables: Tables): Chemistry {
  const lead = leadOf(tables)
  return {
    names:
      (lead && tables[lead]?.names) ??
      Array.from({length: chemicalCount}, (_, number) => (number === 0 ? '<NONE>' : String(number))),
    descriptions: tables['Chemicals.txt']?.descriptions ?? Array<string>(chemicalCount).fill(''),
    themes: tables['themes.str']?.themes ?? [],
  }
}

/** Digits are a number. Of two chemicals with one name, it is the first. */
function numberOf(written: string, names: string[]): number | undefined {
  const number = /^\d+$/.test(written)
    ? Number(written)
    : names.findIndex((name) => name.toLowerCase() === written.normalize().toLowerCase())
  return isChemical(number) ? number : undefined
}

/** Makes the changes that sources list. `flag` is told of each chemical that a theme names and none has. */
export function changed(
  before: Chemistry,
  nodes: SourceRoot['children'],
  flag: (diagnostic: Diagnostic) => void,
): Chemistry {
  const {names, descriptions, themes} = structuredClone(before)
  for (const node of nodes) {
    if (node.type !== 'chemical' || !isChemical(node.number)) continue
    if (node.name !== undefined) names[node.number] = node.name.normalize()
    if (node.description !== undefined) descriptions[node.number] = node.description
  }
  for (const node of nodes.filter((each) => each.type === 'theme')) {
    const chemicals = Array.from({length: themePlaces}, (_, index) => {
      const written = node.chemicals[index] ?? '0'
      const number = numberOf(written, names)
      if (number !== undefined) return number
      const place = node.places?.[index] ?? node.place ?? 0
      const fix = didYouMean(written, names) ?? 'Name it in chemicals.yaml, set a base that has it, or give its number.'
      flag(diagnosticOf(unknownChemical, place, `No chemical is named ${quote(written)}.`, {fix}))
      return 0
    })
    const index = themes.findIndex(({name}) => name.toLowerCase() === node.name.toLowerCase())
    themes.splice(
      index < 0 ? themes.length : index,
      1,
      ...(node.chemicals.length > 0 ? [{name: node.name, chemicals}] : []),
    )
  }
  return {names, descriptions, themes}
}

/** The sources that turn one into the other. */
export function changesBetween(before: Chemistry, after: Chemistry): {chemicals: ChemicalNode[]; themes: ThemeNode[]} {
  const chemicals = after.names.flatMap((name, number): ChemicalNode | [] => {
    const description =
      after.descriptions[number] === before.descriptions[number] ? undefined : after.descriptions[number]
    return name === before.names[number] && description === undefined
      ? []
      : {type: 'chemical', number, name, description}
  })
  const label = (number: number): string => {
    const name = after.names[number] ?? ''
    return numberOf(name, after.names) === number ? name : String(number)
  }
  const gone = before.themes.filter(({name}) => !after.themes.some((each) => each.name === name))
  const fresh = after.themes.filter((theme) => !before.themes.some((each) => isDeepStrictEqual(each, theme)))
  const themes = [
    ...gone.map(({name}): ThemeNode => ({type: 'theme', name, chemicals: []})),
    ...fresh.map(({name, chemicals}): ThemeNode => ({
      type: 'theme',
      name,
      chemicals: chemicals.slice(0, Math.max(0, chemicals.findLastIndex(Boolean)) + 1).map(label),
    })),
  ]
  return {chemicals, themes}
}

/** What a file holds after a change, in the form that it had. */
export function tableOf(kind: GameFile, tables: Tables, {names, descriptions, themes}: Chemistry): Table {
  const {isFiltered, hasWideGap, rest, names: listed = []} = tables[kind] ?? {}
  const before = chemistryOf(tables).names
  const offered = isFiltered
    ? names.filter((name, number) => listed.includes(before[number] ?? '') || name !== before[number])
    : names
  if (kind === 'themes.str') return {themes, rest}
  return kind === 'Chemicals.txt' ? {names, descriptions, hasWideGap} : {names: offered, rest}
}

export interface Disagreement {
  kind: GameFile
  /** Of the name in that file. */
  index: number
  problem: string
}

/** For each file that differs from the one that is believed, its first difference. Chemicals in `moot` do not count. */
export function disagreements(tables: Tables, moot: Set<number>): Disagreement[] {
  const lead = leadOf(tables)
  const {names} = chemistryOf(tables)
  return nameFiles.flatMap((kind) => {
    const {names: theirs = [], isFiltered} = (lead && tables[kind]) ?? {}
    const differing = [...theirs.keys()].filter((index) =>
      isFiltered ? !names.includes(theirs[index] ?? '') : theirs[index] !== names[index] && !moot.has(index),
    )
    const [index] = differing
    if (index === undefined) return []
    const first = isFiltered
      ? `${kind} has ${quote(theirs[index] ?? '')}, and ${lead} does not`
      : `Chemical ${index} is ${quote(theirs[index] ?? '')} in ${kind} and ${quote(names[index] ?? '')} in ${lead}`
    return {kind, index, problem: `${first}${differing.length > 1 ? `; ${differing.length - 1} more differ` : ''}.`}
  })
}
