import {complainTo, quote, type Complain, type Place} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import type {IniEntry, IniRoot, IniSection} from '../tree.ts'
import {readDocument} from '../yaml/read-document.ts'
import {editSections, type Editor} from './edit-section.ts'
import {readPatch, type Add, type Change} from './read-patch.ts'
import {describeSelector, sameName, select, suggestSelector, type Selector} from './selector.ts'

export interface PatchOptions {
  /** Whether a section belongs to a head above it, as an NPC does to its base. A head takes its members with it. */
  belongsTo?: (head: string, member: string) => boolean
  /** Whether the letter case of a section's name counts. */
  exactSections?: boolean
  /** Told of each line that goes, and of the line of the patch that is the cause. */
  onDrop?: (entry: IniEntry, cause: Place) => void
}

class Patcher implements Editor {
  constructor(
    private readonly root: IniRoot,
    readonly complain: Complain,
    private readonly options: PatchOptions,
  ) {}

  apply(change: Change): void {
    const head = change.in && this.find(this.root.children, change.in)[0]
    if (change.in && !head) return
    const scope = head ? this.groupOf(head, true) : this.root.children
    if ('add' in change) this.add(change, scope, head !== undefined)
    else if ('edit' in change) {
      const sections = this.find(scope, change.edit, change.count)
      if (sections.length > 0) editSections(sections, change, this)
    } else {
      const doomed = this.find(scope, change.remove, change.count).flatMap((section) => this.groupOf(section))
      for (const section of new Set(doomed)) this.remove(section, change.place)
    }
  }

  dropped(entry: IniEntry, cause: Place): void {
    this.options.onDrop?.(entry, cause)
  }

  orphaned(section: IniSection, comments: string): void {
    const next = this.root.children[this.root.children.indexOf(section) + 1]
    if (next) next.above = comments + (next.above ?? '')
    else this.root.below = comments + (this.root.below ?? '')
  }

  private find(sections: IniSection[], selector: Selector, count: number | 'all' = 1): IniSection[] {
    const alike = select(sections, selector)
    const found = this.options.exactSections ? alike.filter(({name}) => name === selector.name) : alike
    if (found.length === 0) {
      this.complain(
        selector.place,
        `There is no ${describeSelector(selector)} here.`,
        alike[0]
          ? `Letter case counts here. Did you mean ${quote(alike[0].name)}?`
          : suggestSelector(sections, selector),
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
    const sections = this.root.children
    const start = sections.indexOf(head)
    const runOf = (belongs: (name: string) => boolean): IniSection[] => {
      let end = start + 1
      while (end < sections.length && belongs(sections[end]?.name ?? '')) end++
      return sections.slice(start, end)
    }
    const group = runOf((name) => this.options.belongsTo?.(head.name, name) ?? false)
    return group.length === 1 && untilNextHead && !this.options.belongsTo
      ? runOf((name) => !sameName(name, head.name))
      : group
  }

  private add({add, before, after}: Add, scope: IniSection[], inGroup: boolean): void {
    const sections = this.root.children
    const selector = before ?? after
    const name = add[0]?.name ?? ''
    const anchor = selector
      ? this.find(scope, selector)[0]
      : inGroup
        ? (scope.findLast((section, index) => index > 0 && sameName(section.name, name)) ?? scope.at(-1))
        : undefined
    if (!anchor) {
      if (add[0] && this.root.below?.trim()) {
        add[0].above = this.root.below.replace(/[\r\n]*$/, (this.root.eol ?? '\r\n').repeat(2))
        this.root.below = undefined
      }
      // Added even when its anchor is missing, so that what it defines is not reported unknown as well.
      this.root.children = sections.concat(add)
      return
    }
    const joinsAnchor = this.options.belongsTo?.(anchor.name, name) ?? false
    const at = sections.indexOf(anchor) + (before ? 0 : joinsAnchor ? 1 : this.groupOf(anchor).length)
    this.root.children = sections.slice(0, at).concat(add, sections.slice(at))
  }

  private remove(section: IniSection, cause: Place): void {
    if (section.above?.trim()) this.orphaned(section, section.above)
    for (const entry of section.children) this.dropped(entry, cause)
    this.root.children.splice(this.root.children.indexOf(section), 1)
  }
}

/** Makes the changes that a patch lists, in order. With no tree to change, it gives just what the patch adds. */
export function applyPatch(root: IniRoot | undefined, patch: VFile, options: PatchOptions = {}): IniRoot {
  const changes = readDocument(patch, readPatch)
  if (!root) return {type: 'root', children: changes.flatMap((change) => ('add' in change ? change.add : []))}
  const patcher = new Patcher(root, complainTo(patch, 'patch-mismatch'), options)
  for (const change of changes) patcher.apply(change)
  return root
}
