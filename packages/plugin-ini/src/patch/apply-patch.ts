import {complainTo, limits, quote, type Complain, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {numberLists} from '../flux/number-lists.ts'
import type {IniEntry, IniRoot, IniSection} from '../tree.ts'
import {changesIn, readDocument} from '../yaml/document.ts'
import {editSections, type Editor} from './edit-section.ts'
import type {Add, Change} from './read-patch.ts'
import {SectionList} from './section-list.ts'
import {describeSelector, sameName, select, suggestSelector, type Selector} from './selector.ts'

export interface PatchOptions {
  /** Whether a section belongs to a head above it, as an NPC does to its base. A head takes its members with it. */
  belongsTo?: (head: string, member: string) => boolean
  /** The letter case of a section's name counts, and lists are numbered. */
  isFlux?: boolean
  /** Told of each line that goes, and of the line of the patch that is the cause. */
  onDrop?: (entry: IniEntry, cause: Place) => void
}

class Patcher implements Editor {
  readonly sections: SectionList
  readonly isFlux: boolean
  private suggestions = 0

  constructor(
    private readonly root: IniRoot,
    readonly complain: Complain,
    private readonly options: PatchOptions,
  ) {
    this.sections = new SectionList(root.children)
    this.isFlux = options.isFlux ?? false
  }

  apply(change: Change): void {
    const head = change.in && this.find(undefined, change.in)[0]
    if (change.in && !head) return
    const group = head && this.groupOf(head, true)
    if ('add' in change) this.add(change, group)
    else if ('edit' in change) {
      const sections = this.find(group, change.edit, change.count)
      if (sections.length > 0) editSections(sections, change, this)
      for (const section of sections)
        this.sections.noteEntries(section, [...(change.set ?? []), ...(change.append ?? [])])
    } else {
      const doomed = this.find(group, change.remove, change.count).flatMap((section) => this.groupOf(section))
      for (const section of new Set(doomed)) this.remove(section, change.place)
    }
  }

  suggest(search: () => string | undefined): string | undefined {
    return this.suggestions++ < limits.patchSuggestions ? search() : undefined
  }

  dropped(entry: IniEntry, cause: Place): void {
    this.options.onDrop?.(entry, cause)
  }

  orphaned(section: IniSection, comments: string): void {
    const next = this.sections.after(section)
    if (next) next.above = comments + (next.above ?? '')
    else this.root.below = comments + (this.root.below ?? '')
  }

  /** With no group, it looks in the whole file. */
  private find(group: IniSection[] | undefined, selector: Selector, count: number | 'all' = 1): IniSection[] {
    const alike = select(group ?? this.sections.candidates(selector), selector, this.isFlux)
    const found = this.isFlux ? alike.filter(({name}) => name === selector.name) : alike
    if (found.length === 0) {
      this.complain(
        selector.place,
        `There is no ${describeSelector(selector)} here.`,
        alike[0]
          ? `Letter case counts here. Did you mean ${quote(alike[0].name)}?`
          : this.suggest(() => suggestSelector(group ?? this.sections.toArray(), selector)),
      )
    } else if (count !== 'all' && found.length !== count) {
      const fix = `Add a key that tells them apart; or, to edit or remove them all, say \`count: ${found.length}\` or \`count: all\`.`
      this.complain(
        selector.place,
        `${describeSelector(selector)} matches ${found.length} sections, not ${count}.`,
        fix,
      )
      return []
    }
    return found
  }

  /** A head and its members. Asked to look inside a head with no known members, it runs to the next such head. */
  private groupOf(head: IniSection, untilNextHead = false): IniSection[] {
    const runOf = (belongs: (name: string) => boolean): IniSection[] => {
      const run = [head]
      for (let next = this.sections.after(head); next && belongs(next.name); next = this.sections.after(next))
        run.push(next)
      return run
    }
    const group = runOf((name) => this.options.belongsTo?.(head.name, name) ?? false)
    return group.length === 1 && untilNextHead && !this.options.belongsTo
      ? runOf((name) => !sameName(name, head.name))
      : group
  }

  private add({add, before, after}: Add, group: IniSection[] | undefined): void {
    const selector = before ?? after
    const name = add[0]?.name ?? ''
    const anchor = selector
      ? this.find(group, selector)[0]
      : (group?.findLast((section, index) => index > 0 && sameName(section.name, name)) ?? group?.at(-1))
    if (!anchor) {
      if (add[0] && this.root.below?.trim()) {
        add[0].above = this.root.below.replace(/[\r\n]*$/, (this.root.eol ?? '\r\n').repeat(2))
        this.root.below = undefined
      }
      // Added even when its anchor is missing, so that what it defines is not reported unknown as well.
      return this.sections.insert(add, undefined)
    }
    const joinsAnchor = this.options.belongsTo?.(anchor.name, name) ?? false
    this.sections.insert(add, before ? anchor : this.sections.after(joinsAnchor ? anchor : this.groupOf(anchor).at(-1)))
  }

  private remove(section: IniSection, cause: Place): void {
    if (section.above?.trim()) this.orphaned(section, section.above)
    for (const entry of section.children) this.dropped(entry, cause)
    this.sections.remove(section)
  }
}

/** Makes the changes that a patch lists, in order. With no tree to change, it gives just what the patch adds. */
export function applyChanges(
  root: IniRoot | undefined,
  changes: Change[],
  patch: VFile,
  options: PatchOptions,
): IniRoot {
  const apply = (): IniRoot => {
    if (!root) return {type: 'root', children: changes.flatMap((change) => ('add' in change ? change.add : []))}
    const patcher = new Patcher(root, complainTo(patch, 'patch-mismatch'), options)
    for (const change of changes) patcher.apply(change)
    root.children = patcher.sections.toArray()
    return root
  }
  return options.isFlux ? numberLists(root, apply) : apply()
}

/** The same, from the text of a patch. */
export function applyPatch(root: IniRoot | undefined, patch: VFile, options: PatchOptions = {}): IniRoot {
  return applyChanges(root, changesIn(readDocument(patch, {isPatch: true})), patch, options)
}
