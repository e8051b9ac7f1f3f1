import {sameName, yamlScalar} from '@modwright/source/internal'
import {diffArrays} from 'diff'
import {VFile} from 'vfile'
import {sameValues, sectionSignature} from '../same-values.ts'
import type {IniEntry, IniRoot, IniSection} from '../tree.ts'
import {commentsOf, sectionYaml, valuesYaml} from '../yaml/to-yaml.ts'
import type {PatchOptions} from './apply-patch.ts'
import {applyPatch} from './apply-text.ts'
import {select} from './selector.ts'
import {copyOfSection, editLines} from './write-edit.ts'

/** Past this many changed sections a patch is no longer the smaller, and diagnostic it takes long. */
const mostChanges = 2000

function leadOf({children}: IniSection): IniEntry | undefined {
  return children.find(({key}) => sameName(key, 'nickname')) ?? children[0]
}

function isSameThing(left: IniSection, right: IniSection): boolean {
  return (
    sameName(left.name, right.name) &&
    leadOf(left)?.values[0]?.toLowerCase() === leadOf(right)?.values[0]?.toLowerCase()
  )
}

function selectorAmong(sections: IniSection[], section: IniSection): string | undefined {
  const entries: IniEntry[] = []
  let found = select(sections, {name: section.name, entries, place: 0})
  for (const entry of new Set([leadOf(section), ...section.children])) {
    if (!entry || entry.tags || entries.some(({key}) => sameName(key, entry.key))) continue
    const fewer = select(found, {name: section.name, entries: [entry], place: 0})
    // A nickname is worth stating even where it is not needed: the base may gain another such section.
    if (fewer.length < found.length || sameName(entry.key, 'nickname')) entries.push(entry)
    found = fewer
    if (found.length === 1) break
  }
  if (found.length !== 1) return undefined
  const pairs = entries.map((entry) => `${yamlScalar(entry.key)}: ${valuesYaml(entry)}`)
  return pairs.length > 0 ? `{${yamlScalar(section.name)}: {${pairs.join(', ')}}}` : yamlScalar(section.name)
}

/** Writes changes one by one, and keeps the file as each leaves it, because that is what the next selector sees. */
class PatchWriter {
  readonly changes: string[][] = []
  failed = false

  constructor(
    private readonly sections: IniSection[],
    private readonly belongsTo: NonNullable<PatchOptions['belongsTo']>,
  ) {}

  edit(old: IniSection, now: IniSection, lines: string[]): void {
    const [selector, scope] = this.locate(old) ?? this.fail()
    this.changes.push([`- edit: ${selector}`, ...scope, ...lines])
    this.sections[this.sections.indexOf(old)] = now
  }

  remove(old: IniSection): void {
    if (!this.sections.includes(old)) return
    const [selector, scope] = this.locate(old) ?? this.fail()
    this.changes.push([`- remove: ${selector}`, ...scope])
    const at = this.sections.indexOf(old)
    this.sections.splice(at, this.groupAt(at).length)
  }

  add(added: IniSection[], next: IniSection | undefined): void {
    if (added.length === 0) return
    const at = next ? this.sections.indexOf(next) : this.sections.length
    const before = next && this.locate(next)
    const previous = this.sections[at - 1]
    const [selector, scope] = before ?? (next ? ((previous && this.locate(previous)) ?? this.fail()) : ['', []])
    const where = next ? [`  ${before ? 'before' : 'after'}: ${selector}`, ...scope] : []
    this.changes.push(['- add:', ...added.flatMap((section) => sectionYaml(section, '    ')), ...where])
    this.sections.splice(at, 0, ...added)
  }

  private fail(): [string, string[]] {
    this.failed = true
    return ['', []]
  }

  private groupAt(start: number): IniSection[] {
    const head = this.sections[start]?.name ?? ''
    const end = this.sections.findIndex(({name}, index) => index > start && !this.belongsTo(head, name))
    return this.sections.slice(start, end < 0 ? undefined : end)
  }

  private locate(section: IniSection): [selector: string, scope: string[]] | undefined {
    const alone = selectorAmong(this.sections, section)
    if (alone !== undefined) return [alone, []]
    const at = this.sections.indexOf(section)
    const start = this.sections.findLastIndex(({name}, index) => index < at && this.belongsTo(name, section.name))
    const head = this.sections[start] && selectorAmong(this.sections, this.sections[start])
    const inGroup = head && selectorAmong(this.groupAt(start), section)
    return inGroup ? [inGroup, [`  in: ${head}`]] : undefined
  }
}

/** A patch that turns `base` into `target`. It is tried before it is given, and there is none if it does not. */
export function writePatch(
  base: IniRoot,
  target: IniRoot,
  {belongsTo = () => false}: PatchOptions = {},
): string | undefined {
  const parts = diffArrays(base.children.map(sectionSignature), target.children.map(sectionSignature), {
    maxEditLength: mostChanges,
  })
  if (!parts) return undefined
  const writer = new PatchWriter([...base.children], belongsTo)
  let [old, now] = [[] as IniSection[], [] as IniSection[]]
  let [inBase, inTarget] = [0, 0]
  for (const {added, removed, count} of [...parts, {added: false, removed: false, count: 0}]) {
    if (removed) old = base.children.slice(inBase, inBase + count)
    else if (added) now = target.children.slice(inTarget, inTarget + count)
    else {
      let fresh: IniSection[] = []
      for (const section of now) {
        const match = old.findIndex((each) => isSameThing(each, section))
        const lines = match < 0 ? undefined : editLines(old[match] as IniSection, section)
        if (!lines) {
          fresh.push(section)
          continue
        }
        for (const gone of old.splice(0, match)) writer.remove(gone)
        writer.add(fresh, old[0])
        writer.edit(old.shift() as IniSection, section, lines)
        fresh = []
      }
      for (const gone of old) writer.remove(gone)
      writer.add(fresh, base.children[inBase])
      ;[old, now] = [[], []]
    }
    if (!added) inBase += count
    if (!removed) inTarget += count
  }
  if (writer.failed) return undefined

  const body = writer.changes.map((lines) => `${lines.join('\n')}\n`).join('\n')
  const known = new Set(commentsOf(base))
  const strays = commentsOf(target).filter((comment) => !known.has(comment) && !body.includes(comment))
  const patch = new VFile(strays.map((comment) => `${comment}\n`).join('') + body)
  const result = applyPatch({type: 'root', children: base.children.map(copyOfSection)}, patch, {belongsTo})
  return patch.messages.length === 0 && sameValues(result, target) ? String(patch) : undefined
}
