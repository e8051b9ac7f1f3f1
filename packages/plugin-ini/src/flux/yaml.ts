import {quotedYaml, yamlScalar} from '@modwright/core/internal'
import type {VFile} from 'vfile'
import {applyPatch} from '../patch/apply-patch.ts'
import {type IniEntry, type IniRoot, type IniSection, listName} from '../tree.ts'
import {fromYaml} from '../yaml/from-yaml.ts'
import {toYaml, withComments} from '../yaml/to-yaml.ts'
import {isBracketed, isNumber, needsQuotes} from './dialect.ts'
import {isDense, isUnnumbered, listsOf, numberLists} from './lists.ts'

export function fromFluxYaml(file: VFile): IniRoot {
  return numberLists(undefined, () => fromYaml(file))
}

export function applyFluxPatch(root: IniRoot | undefined, patch: VFile): IniRoot {
  return numberLists(root, () => applyPatch(root, patch, {exactSections: true}))
}

/** Quotes in YAML are quotes in the game's file, so a value has them only where it had them or needs them. */
function valueYaml({values, verbatim}: IniEntry): string {
  const [value = ''] = values
  if (values.length !== 1) return values.length === 0 ? '' : ` [${values.join(', ')}]`
  const isPlain = !verbatim?.[0] && (/^\w+:\/[\w/.-]*$/.test(value) || /^\([\w\s.,+-]*\)$/.test(value))
  return ` ${isPlain ? value : verbatim?.[0] && !/\s/.test(value) ? quotedYaml(value) : yamlScalar(value)}`
}

/** Entries in the order that YAML has them: each whole list, at the place of its first item. */
function runsOf({children}: IniSection): IniEntry[][] {
  const lists = listsOf(children)
  const isWhole = (list: IniEntry[]): boolean =>
    list.every(({key}) => listName(key) === listName(list[0]?.key ?? '')) && (isDense(list) || list.every(isUnnumbered))
  const whole = new Map([...lists.values()].filter(isWhole).flatMap((list) => list.map((entry) => [entry, list])))
  return [...new Set(children.map((entry) => whole.get(entry) ?? [entry]))]
}

function sectionLines(section: IniSection): string[] {
  const runs = runsOf(section).map((run) => {
    const first = run[0] as IniEntry
    const isList = isDense(run) || run.length > 1
    return {run, isList, key: yamlScalar(isDense(run) ? listName(first.key) : first.key)}
  })
  // A map cannot have a key twice; a list of maps can.
  const repeats = new Set(runs.map(({key}) => key)).size < runs.length
  const dash = repeats ? '- ' : ''
  const body = runs.flatMap(({run, isList, key}) =>
    isList && !repeats
      ? [`    ${key}:`, ...run.flatMap((entry) => withComments(entry, '      ', `-${valueYaml(entry)}`))]
      : run.flatMap((entry) => withComments(entry, '    ', `${dash}${yamlScalar(entry.key)}:${valueYaml(entry)}`)),
  )
  return [...withComments(section, '', `- ${yamlScalar(section.name)}:${runs.length === 0 ? ' {}' : ''}`), ...body]
}

export function toFluxYaml(root: IniRoot): string {
  return toYaml(root, sectionLines)
}

/** The same for two files that say the same to the game, however their lists are interleaved. */
export function fluxSignature(root: IniRoot): string {
  // Quotes change the meaning only of what would otherwise be a number, a vector, or several words.
  const isQuoted = ({values: [value = ''], verbatim, raw}: IniEntry): boolean =>
    (isNumber(value) || isBracketed(value) || needsQuotes(value)) &&
    (!!verbatim?.[0] || (raw === undefined && value !== '' && needsQuotes(value)))
  const entriesOf = (section: IniSection): unknown[] =>
    runsOf(section)
      .flat()
      .map((entry) => [entry.key, entry.values, isQuoted(entry)])
  return JSON.stringify(root.children.map((section) => [section.name, entriesOf(section)]))
}
