import {pushTo, quote, sameName, type Place} from '@modwright/source/internal'
import {SectionList} from '../patch/section-list.ts'
import {leadOf} from '../patch/write-selector.ts'
import type {IniEntry, IniSection} from '../tree.ts'
import {withChildren, type Difference, type Found} from './difference.ts'
import {lineChanges, mergedList, type Rewrite} from './lines.ts'
import {meaningOfLine, type Author, type Conflict, type Deed, type MergeOptions} from './options.ts'
import {Lines} from './section-lines.ts'

/** Who last had a say in a line, and what it has been since. */
interface Verdict extends Deed {
  line: IniEntry | undefined
  /** That of the line as it first was. */
  subject: string
}

/** A section, and all that has been done to it. */
interface Slot {
  now: IniSection
  removal: Deed | undefined
  /** Its head, if it is a member. */
  head: Slot | undefined
  deeds: Deed[]
  verdicts: Map<string, Verdict>
  /** By a line's subject, or by the empty word for the section as a whole. */
  conflicts: Map<string, Conflict[]>
}

const nicknameOf = ({children}: IniSection): string | undefined =>
  children.find(({key}) => sameName(key, 'nickname'))?.values[0]

function labelOf(section: IniSection): string {
  return `[${section.name}] ${leadOf(section)?.values[0] ?? ''}`.trim()
}

/** The base's file, with the differences of several authors made in it. */
export class MergedFile {
  /** By first forms. One that is removed stays, so that what was added beside it still has a place. */
  private readonly order: SectionList
  private readonly slots = new Map<IniSection, Slot>()
  /** The groups that have been added, by their nicknames or else by all that they say. */
  private readonly additions = new Map<string, {group: IniSection[]; meaning: string; deed: Deed}[]>()

  /** The sections that stand for those which were added a second time. */
  private readonly twins = new Map<IniSection, IniSection>()

  constructor(
    base: IniSection[],
    private readonly options: MergeOptions,
  ) {
    this.order = new SectionList(base)
    this.open(base, undefined)
  }

  get sections(): Found[] {
    return this.order.toArray().flatMap((first): Found[] => {
      const {now, removal} = this.slotOf(first)
      return removal ? [] : [[now, first]]
    })
  }

  get conflicts(): Conflict[] {
    return [...new Set(this.slots.values())].flatMap(({conflicts}) => [...conflicts.values()].flat())
  }

  apply({author, isWhole, removed, edited, added}: Difference): void {
    for (const [first, place] of removed) this.remove(this.slotOf(first), {author, place, text: 'removes it'})
    for (const [first, {before, after}] of edited) this.edit(this.slotOf(first), author, before, after)
    for (const row of added) this.add(row, author, isWhole)
  }

  private slotOf(first: IniSection): Slot {
    return this.slots.get(first) as Slot
  }

  private open(sections: IniSection[], above: Slot | undefined): void {
    let head = above
    for (const now of sections) {
      const isMember = head && this.options.belongsTo?.(head.now.name, now.name)
      const slot = {
        now,
        removal: undefined,
        head: isMember ? head : undefined,
        deeds: [],
        verdicts: new Map(),
        conflicts: new Map(),
      }
      this.slots.set(now, slot)
      if (!isMember) head = slot
    }
  }

  private mayOverrule(author: Author, other: Author): boolean {
    return author === other || this.options.outranks(author, other)
  }

  private noteConflict(slot: Slot, subject: string, earlier: Deed, later: Deed): void {
    pushTo(slot.conflicts, subject, {earlier, later, section: labelOf(slot.now)})
  }

  /** A conflict ends when one who outranks both sides has a say in it. With no subject, that is in all. */
  private settle({conflicts}: Slot, author: Author, subjects = [...conflicts.keys()]): void {
    const isOpen = ({earlier, later}: Conflict): boolean =>
      ![earlier, later].every((deed) => this.options.outranks(author, deed.author))
    for (const subject of subjects) conflicts.set(subject, conflicts.get(subject)?.filter(isOpen) ?? [])
  }

  private remove(slot: Slot, deed: Deed): void {
    const group = slot.head ?? slot
    const rival = slot.deeds.find(({author}) => !this.mayOverrule(deed.author, author))
    this.settle(slot, deed.author)
    if (rival) this.noteConflict(slot, '', rival, deed)
    // The members of a head that has to stay are kept with it.
    else if (!group.conflicts.get('')?.some(({later}) => later.place === deed.place)) slot.removal ??= deed
  }

  /** What is changed must be there, so it comes back if another has removed it. */
  private touch(slot: Slot, deed: Deed): void {
    const {removal} = slot
    if (slot.head) this.touch(slot.head, {...deed, text: `changes its ${labelOf(slot.now)}`})
    slot.deeds.push(deed)
    this.settle(slot, deed.author, [''])
    if (!slot.removal || !removal) return
    if (!this.mayOverrule(deed.author, removal.author)) this.noteConflict(slot, '', removal, deed)
    for (const each of this.slots.values())
      if (each === slot || (each.head === slot && each.removal?.place === removal.place)) each.removal = undefined
  }

  private edit(slot: Slot, author: Author, before: IniSection, after: IniSection): void {
    const {rewrites, insertions, restated} = lineChanges(before, after, this.options)
    const firstPlace = (rewrites.find(({now}) => now)?.now ?? insertions[0]?.lines[0] ?? after).place ?? 0
    this.touch(slot, {author, place: firstPlace, text: 'changes it'})
    const lines = new Lines(slot.now.children, before.children, this.options)
    for (const rewrite of rewrites)
      this.rewrite(slot, lines, rewrite, author, rewrite.now?.place ?? after.place ?? firstPlace)
    this.settle(
      slot,
      author,
      restated.flatMap((each) => slot.verdicts.get(each)?.subject ?? []),
    )
    if (slot.now === before) return void (slot.now = after)
    for (const insertion of insertions) lines.insert(insertion)
    slot.now = withChildren(after.place === before.place ? slot.now : after, lines.toArray())
  }

  private rewrite(slot: Slot, lines: Lines, {subject, old, now}: Rewrite, author: Author, place: Place): void {
    const {options} = this
    const {key} = (now ?? old) as IniEntry
    const deed = {
      author,
      place,
      text: now
        ? `sets ${quote(`${key} = ${now.values.join(', ')}`)}`
        : `takes out ${quote(`${key} = ${old?.values.join(', ')}`)}`,
    }
    const earlier = slot.verdicts.get(subject)
    const standing = earlier ? earlier.line : old
    const [theirs, ours] = [standing, now].map((line) => line && meaningOfLine(line, options))
    const isRival = !!earlier && !this.mayOverrule(author, earlier.author)
    const list =
      isRival && old && standing && now && options.isList(slot.now.name, key)
        ? mergedList(old, standing, now, options)
        : undefined
    if (isRival && theirs === ours) return
    if (isRival && !list) return this.noteConflict(slot, earlier.subject, {...earlier}, deed)
    this.settle(slot, author, [earlier?.subject ?? subject])
    lines.replace(standing, list ?? now)
    // Whoever comes later knows a row by what it says then.
    const names = [
      subject,
      ...(subject !== key.toLowerCase() && (list ?? now) ? [meaningOfLine((list ?? now) as IniEntry, options)] : []),
    ]
    const verdict = Object.assign(earlier ?? {subject}, deed, {line: list ?? now})
    for (const name of names) slot.verdicts.set(name, verdict)
  }

  private add({sections, previous, next}: Difference['added'][number], author: Author, isWhole: boolean): void {
    const above = previous && (this.slotOf(previous).head ?? this.slotOf(previous))
    this.open(sections, above)
    const groups: IniSection[][] = []
    for (const section of sections) {
      const {head} = this.slotOf(section)
      if (!head || head === above || !groups.at(-1)?.push(section)) groups.push([section])
    }
    const inOrder = (first: IniSection | undefined): IniSection | undefined =>
      first && (this.order.has(first) ? first : this.twins.get(first))
    // A member stays with its head, whatever others have added below that.
    const afterPrevious = this.order.after(inOrder(previous))
    for (const group of groups) {
      const {head, now} = this.slotOf(group[0] as IniSection)
      const deed = {author, place: now.place ?? 0, text: 'adds it'}
      if (head) this.touch(head, {...deed, text: `adds ${labelOf(now)} to it`})
      if (!this.isThereAlready(group, deed, isWhole)) this.order.insert(group, head ? afterPrevious : inOrder(next))
    }
  }

  private isThereAlready(group: IniSection[], deed: Deed, isWhole: boolean): boolean {
    const {options} = this
    const [first] = group as [IniSection]
    const meaning = group
      .flatMap(({name, children}) => [name.toLowerCase(), ...children.map((entry) => meaningOfLine(entry, options))])
      .join('\n')
    const {head} = this.slotOf(first)
    const nickname = nicknameOf(first)?.toLowerCase()
    const identity = `${head ? labelOf(head.now) : ''} ${nickname === undefined ? meaning : `${first.name.toLowerCase()} ${nickname}`}`
    const isOthers = ({author}: Deed): boolean =>
      author !== deed.author && (isWhole || !options.sees(deed.author, author))
    const rival = this.additions
      .get(identity)
      ?.find((each) => isOthers(each.deed) && !this.slotOf(each.group[0] as IniSection).removal)
    const takesItsPlace = rival && rival.meaning !== meaning && options.outranks(deed.author, rival.deed.author)
    if (!rival || takesItsPlace) {
      for (const each of rival?.group ?? []) this.slotOf(each).removal = deed
      pushTo(this.additions, identity, {group, meaning, deed})
      return false
    }
    const standing = rival.group[0] as IniSection
    if (rival.meaning !== meaning)
      this.noteConflict(this.slotOf(standing), '', rival.deed, {...deed, text: 'adds another of that nickname'})
    for (const [index, section] of group.entries()) {
      const twin = rival.group[index] ?? standing
      this.twins.set(section, twin)
      this.slots.set(section, this.slotOf(twin))
    }
    return true
  }
}
