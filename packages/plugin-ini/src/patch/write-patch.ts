import {diffArrays} from 'diff'
import {VFile} from 'vfile'
import {sameValues, sectionSignature} from '../same-values.ts'
import type {IniRoot, IniSection} from '../tree.ts'
import {commentsOf, sectionYaml} from '../yaml/to-yaml.ts'
import type {PatchOptions} from './apply-patch.ts'
import {applyPatch} from './apply-text.ts'
import {SectionList} from './section-list.ts'
import {select} from './selector.ts'
import {copyOfSection, editLines} from './write-edit.ts'
import {leadOf, selectorFor, selectorYaml} from './write-selector.ts'

type BelongsTo = NonNullable<PatchOptions['belongsTo']>

/** Past this many sections that have moved, finding the fewest moves takes too long, and all are written again. */
const mostMoves = 2000

/** Writes changes one by one, and keeps the file as each leaves it, because that is what the next selector sees. */
class PatchWriter {
  readonly changes: string[][] = []
  private readonly sections: SectionList

  constructor(
    sections: IniSection[],
    private readonly belongsTo: BelongsTo,
  ) {
    this.sections = new SectionList(sections)
  }

  edit(old: IniSection, now: IniSection, lines: string[]): void {
    const [selector, scope] = this.locate(old)
    this.changes.push([`- edit: ${selector}`, ...scope, ...lines])
    this.sections.insert([now], old)
    this.sections.remove(old)
  }

  has(section: IniSection): boolean {
    return this.sections.has(section)
  }

  remove(old: IniSection): void {
    if (!this.has(old)) return
    const [selector, scope] = this.locate(old)
    this.changes.push([`- remove: ${selector}`, ...scope])
    for (const section of this.groupOf(old)) this.sections.remove(section)
  }

  add(added: IniSection[], next: IniSection | undefined): void {
    if (added.length === 0) return
    const [selector, scope] = next ? this.locate(next) : []
    const where = scope ? [`  before: ${selector}`, ...scope] : []
    this.changes.push(['- add:', ...added.flatMap((section) => sectionYaml(section, '    ')), ...where])
    this.sections.insert(added, next)
  }

  private groupOf(head: IniSection): IniSection[] {
    const group = [head]
    for (
      let next = this.sections.after(head);
      next && this.belongsTo(head.name, next.name);
      next = this.sections.after(next)
    )
      group.push(next)
    return group
  }

  private headOf(member: IniSection): IniSection | undefined {
    let head = this.sections.before(member)
    while (head && !this.belongsTo(head.name, member.name)) head = this.sections.before(head)
    return head
  }

  /** By its lines; or else within its group; or else by counting. */
  private locate(section: IniSection): [selector: string, scope: string[]] {
    const inFile = (each: IniSection): ReturnType<typeof selectorFor> =>
      selectorFor(each, (selector) => this.sections.candidates(selector))
    const {selector, isSure} = inFile(section)
    if (isSure) return [selectorYaml(selector), []]
    const head = this.headOf(section)
    const [group, scope] = head ? [this.groupOf(head), inFile(head)] : []
    if (group?.includes(section) && scope?.isSure) {
      const inGroup = selectorFor(section, () => group)
      const nth = inGroup.isSure ? undefined : select(group, inGroup.selector).indexOf(section) + 1
      return [selectorYaml({...inGroup.selector, nth}), [`  in: ${selectorYaml(scope.selector)}`]]
    }
    const nth = select(this.sections.candidates({...selector, nth: 1}), selector).indexOf(section) + 1
    return [selectorYaml({...selector, nth}), []]
  }
}

/** What a section is known by: its name and its first value, and those of its head. */
function identitiesOf(sections: IniSection[], belongsTo: BelongsTo): string[] {
  let head = {name: '', identity: ''}
  return sections.map((section) => {
    const identity = `${section.name} ${leadOf(section)?.values[0] ?? ''}`.toLowerCase()
    if (belongsTo(head.name, section.name)) return `${head.identity}\n${identity}`
    return (head = {name: section.name, identity}).identity
  })
}

/** The sections that are the same thing in both files, in their order. */
export function pairsOf(base: IniSection[], target: IniSection[], belongsTo: BelongsTo): [old: number, now: number][] {
  const [old, now] = [base, target].map((sections) => identitiesOf(sections, belongsTo)) as [string[], string[]]
  // What only one file has is left out, so that the search takes no longer for a long patch.
  const shared = (own: string[], others: Set<string>): number[] =>
    [...own.keys()].filter((at) => others.has(own[at] as string))
  const [inOld, inNow] = [shared(old, new Set(now)), shared(now, new Set(old))]
  const parts = diffArrays(
    inOld.map((at) => old[at]),
    inNow.map((at) => now[at]),
    {maxEditLength: mostMoves},
  )
  const pairs: [number, number][] = []
  let [from, to] = [0, 0]
  for (const {added, removed, count} of parts ?? []) {
    for (let step = 0; !added && !removed && step < count; step++)
      pairs.push([inOld[from + step] as number, inNow[to + step] as number])
    if (!added) from += count
    if (!removed) to += count
  }
  return pairs
}

/** A patch that turns `base` into `target`. It is tried before it is given, and there is none if it does not. */
export function writePatch(
  base: IniRoot,
  target: IniRoot,
  {belongsTo = () => false}: PatchOptions = {},
): string | undefined {
  const [old, now] = [base.children, target.children]
  const writer = new PatchWriter(old, belongsTo)
  const steps = pairsOf(old, now, belongsTo).flatMap(([from, to]) => {
    const [was, is] = [old[from] as IniSection, now[to] as IniSection]
    const lines = sectionSignature(was) === sectionSignature(is) ? [] : editLines(was, is)
    return lines ? {was, is, to, lines} : []
  })
  const kept = new Set(steps.map(({was}) => was))
  for (const section of old) if (!kept.has(section)) writer.remove(section)
  let written = 0
  // A head that has gone has taken its members with it, and then they are added again.
  for (const {was, is, to, lines} of steps.filter(({was}) => writer.has(was))) {
    writer.add(now.slice(written, to), was)
    if (lines.length > 0) writer.edit(was, is, lines)
    written = to + 1
  }
  writer.add(now.slice(written), undefined)
  const body = writer.changes.map((lines) => `${lines.join('\n')}\n`).join('\n')
  const known = new Set(commentsOf(base))
  const strays = commentsOf(target).filter((comment) => !known.has(comment) && !body.includes(comment))
  const patch = new VFile(strays.map((comment) => `${comment}\n`).join('') + body)
  const result = applyPatch({type: 'root', children: old.map(copyOfSection)}, patch, {belongsTo})
  return patch.messages.length === 0 && sameValues(result, target) ? String(patch) : undefined
}
