import {sameName, yamlScalar} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {entrySignature, sameValues} from '../same-values.ts'
import {Section, type IniEntry, type IniSection} from '../tree.ts'
import {entriesYaml} from '../yaml/to-yaml.ts'
import {applyPatch} from './apply-text.ts'

export function copyOfSection({name, children}: IniSection): IniSection {
  return Object.assign(new Section(name, 0), {
    children: children.map(({key, values}): IniEntry => ({type: 'entry', key, values})),
  })
}

/** Only the keys that differ. It may leave lines in another order. */
function changedKeys(from: IniSection, to: IniSection): string[] {
  const steps = {set: [] as IniEntry[], remove: [] as IniEntry[], append: [] as IniEntry[]}
  const unset: string[] = []
  for (const key of new Set([...from.children, ...to.children].map((entry) => entry.key.toLowerCase()))) {
    const [old, now] = [from, to].map(({children}) => children.filter((entry) => sameName(entry.key, key))) as [
      IniEntry[],
      IniEntry[],
    ]
    const [oldLines, newLines] = [old, now].map((entries) => new Set(entries.map(entrySignature))) as [
      Set<string>,
      Set<string>,
    ]
    const gone = old.filter((entry) => !newLines.has(entrySignature(entry)))
    const added = now.filter((entry) => !oldLines.has(entrySignature(entry)))
    if (now.length === 0) unset.push(yamlScalar(key))
    else if (gone.length > 0 && added.length > 0) steps.set.push(...now)
    else {
      steps.remove.push(...gone.map((entry) => ({...entry, above: undefined, raw: undefined})))
      steps.append.push(...added)
    }
  }
  steps.append.sort((left, right) => to.children.indexOf(left) - to.children.indexOf(right))
  return stepLines(unset, steps)
}

/** Writes all again from the first line that differs, or from above it if a key has lines on both sides. */
function changedEnd(from: IniSection, to: IniSection): string[] {
  const [old, now] = [from.children, to.children]
  let start = old.findIndex((entry, index) => !now[index] || entrySignature(entry) !== entrySignature(now[index]))
  const keys = new Set<string>()
  if (start < 0) start = old.length
  for (let index = old.length - 1; index >= start; index--) {
    const {key} = old[index] as IniEntry
    if (!keys.has(key.toLowerCase()))
      start = Math.min(
        start,
        old.findIndex((entry) => sameName(entry.key, key)),
      )
    keys.add(key.toLowerCase())
  }
  return stepLines([...keys].reverse().map(yamlScalar), {append: now.slice(start)})
}

function stepLines(unset: string[], steps: Record<string, IniEntry[]>): string[] {
  return [
    ...(unset.length > 0 ? [`  unset: [${unset.join(', ')}]`] : []),
    ...Object.entries(steps).flatMap(([step, entries]) =>
      entries.length > 0 ? [`  ${step}:`, ...entriesYaml(entries, '    ')] : [],
    ),
  ]
}

/** The lines of an `edit` that turns one section into the other, with its lines in the right order. */
export function editLines(from: IniSection, to: IniSection): string[] | undefined {
  for (const write of [changedKeys, changedEnd]) {
    const lines = write(from, to)
    const trial = new VFile([`- edit: ${yamlScalar(from.name)}`, ...lines].join('\n'))
    const result = applyPatch({type: 'root', children: [copyOfSection(from)]}, trial)
    if (trial.messages.length === 0 && sameValues(result, {type: 'root', children: [to]})) return lines
  }
  return undefined
}
