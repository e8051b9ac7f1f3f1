import {namingRow} from '../table/row-places.ts'
import {
  BadExpression,
  complainTo,
  limits,
  quote,
  report,
  sameName,
  type Complain,
  type Place,
  type Placed,
} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {numberLists} from '../flux/number-lists.ts'
import {Calculator} from '../formula/calculator.ts'
import type {FormulaOptions} from '../formula/formula.ts'
import {Entry, type IniEntry, type IniRoot, type IniSection} from '../tree.ts'
import {copyAt} from './copy-section.ts'
import {editSections, type Editor} from './edit-section.ts'
import {formulasIn, type Originals, type OtherFile, type ReadOther} from './originals.ts'
import {wholeFile, type Add, type Change, type Copy, type EditSteps} from './read-patch.ts'
import {SectionList} from './section-list.ts'
import {describeSelector, select, suggestSelector, type Selector} from './selector.ts'

export interface PatchOptions extends FormulaOptions {
  /** For `from`. */
  readOther?: ReadOther
  /** What it has given. */
  originals?: Originals
  /** Asked before a `set` replaces lines. */
  mayReplace?: Editor['mayReplace']
  /** Whether a section belongs to a head above it, as an NPC does to its base. A head takes its members with it. */
  belongsTo?: (head: string, member: string) => boolean
  /** The name of the sections that one of this name must stand above. */
  sectionBelow?: (name: string) => string | undefined
  /** The letter case of a section's name counts, and lists are numbered. */
  isFlux?: boolean
  /** Told of each line that goes, and of the line of the patch that is the cause. */
  onDrop?: (entry: IniEntry, cause: Place) => void
}

class Patcher implements Editor {
  readonly sections: SectionList
  readonly isFlux: boolean
  readonly complain: Complain
  readonly calculator: Calculator
  private suggestions = 0
  private readonly others = new Map<string, Patcher | undefined>()
  /** The last section of the last copy of each original, so that copies keep their order. */
  private readonly lastCopies = new Map<IniSection, IniSection>()

  constructor(
    private readonly root: IniRoot,
    private readonly file: VFile,
    private readonly options: PatchOptions,
    private readonly asOther?: OtherFile,
  ) {
    const complain = complainTo(file, 'patch-mismatch')
    // What a change does not find may be in the part that is missing.
    this.complain = (...problem) => (file.data.isIncomplete ? undefined : complain(...problem))
    this.calculator = new Calculator(file, options, (...wanted) => this.sectionNamed(...wanted))
    this.sections = new SectionList(root.children)
    this.isFlux = options.isFlux ?? false
  }

  apply(change: Change): void {
    if ('add' in change && !this.calculator.holds(change.when)) return
    if ('copy' in change) return this.copy(change)
    if ('add' in change) {
      const scope = this.scopeOf(change)
      for (const section of change.add) this.calculator.fillSection(section)
      if (scope) this.add(change, scope.group)
    } else if ('edit' in change) {
      const sections = this.targets(change, change.edit)
      const gained = sections.length > 0 ? editSections(sections, change, this) : []
      for (const [index, section] of sections.entries()) this.sections.noteEntries(section, gained[index] ?? [])
      this.vet(change, change.edit, sections)
    } else {
      const doomed = this.targets(change, change.remove).flatMap((section) => this.groupOf(section))
      for (const section of new Set(doomed)) this.remove(section, change.place)
    }
  }

  /** In a source that is no patch, a copy stands where it is written. */
  copy(change: Copy, staysInPlace = false): void {
    const origin = change.from ? this.otherFile(change.from) : this
    if (change.copy.name === wholeFile) {
      const all = origin && this.calculator.holds(change.when) ? origin.sections.toArray() : []
      return this.add(
        {...change, add: all.map((section) => copyAt(section, change.copy.place, origin?.asOther))},
        undefined,
        staysInPlace,
      )
    }
    const groups = origin?.targets(change, change.copy).map((head) => origin.groupOf(head)) ?? []
    const copies = groups.map((group) => group.map((section) => copyAt(section, change.copy.place, origin?.asOther)))
    const {calculator, complain, isFlux} = this
    const editor = {
      calculator,
      complain,
      isFlux,
      suggest: this.suggest.bind(this),
      mayReplace: () => true,
      dropped: () => undefined,
      orphaned: () => undefined,
    }
    if (copies.length > 0)
      editSections(
        copies.flatMap((group) => group.slice(0, 1)),
        change,
        editor,
      )
    this.vet(
      change,
      change.copy,
      groups.flatMap((group) => group.slice(0, 1)),
    )
    if (change.from || change.before || change.after || staysInPlace)
      return this.add({...change, add: copies.flat()}, undefined, staysInPlace)
    for (const [index, group] of groups.entries()) {
      const [head, sections] = [group[0] as IniSection, copies[index] as IniSection[]]
      const last = this.lastCopies.get(head)
      const end = last && this.sections.has(last) ? this.groupOf(last).at(-1) : group.at(-1)
      this.sections.insert(sections, this.sections.after(end))
      this.lastCopies.set(head, sections[0] as IniSection)
    }
  }

  private otherFile({value, place}: Placed<string>): Patcher | undefined {
    if (!this.others.has(value)) {
      const found = this.options.originals?.get(value) ?? {
        problem: 'Another file can be read only in the build of a mod, and by its plain name.',
      }
      if ('problem' in found) {
        if (found.problem) report(this.file, {rule: 'patch-mismatch', place, text: found.problem, fix: found.fix})
        this.file.data.isIncomplete = true
      }
      this.others.set(
        value,
        'problem' in found
          ? undefined
          : new Patcher({type: 'root', children: found.sections}, this.file, this.options, found),
      )
    }
    return this.others.get(value)
  }

  /** For `value(…)`. */
  private sectionNamed(name: string, nickname: string, path: string | undefined, place: Place): IniSection | undefined {
    const origin = path === undefined ? this : this.otherFile({value: path, place})
    const selector = {name, entries: [new Entry('nickname', [nickname], place)], place}
    const [found, rival] = origin?.matching(undefined, selector) ?? []
    if (!origin || (found && !rival) || this.file.data.isIncomplete) return found
    if (rival) throw new BadExpression(`${describeSelector(selector)} matches more than one section.`)
    const fix = this.suggest(() => suggestSelector(origin.sections.toArray(), selector))
    throw new BadExpression(
      `There is no ${describeSelector(selector)} ${path === undefined ? 'above' : `in ${path}`}.`,
      fix ?? 'For another file, give its path as a fourth value.',
    )
  }

  private vet(steps: EditSteps, {name}: Selector, sections: IniSection[]): void {
    this.calculator.vet(formulasIn(steps), name, sections)
  }

  /** Nothing, if its `in` finds no head. */
  private scopeOf(change: Change): {group?: IniSection[]} | undefined {
    const [head] = change.in ? this.find(undefined, change.in) : []
    return head ? {group: this.groupOf(head, true)} : change.in ? undefined : {}
  }

  /** A change that its `when` switches off need not find anything: what it is for may be switched off too. */
  private targets(change: Change, selector: Selector): IniSection[] {
    const {when, count = 1} = change
    const isOff = !!when && this.calculator.isOff(when)
    if (isOff && change.in && this.matching(undefined, change.in).length !== 1) return []
    const scope = this.scopeOf(change)
    if (!scope) return []
    const found = isOff ? this.matching(scope.group, selector) : this.find(scope.group, selector, count)
    const wanted = found.filter((section) => this.calculator.holds(when, section))
    this.calculator.vet([when], selector.name, found)
    if (when && !isOff && found.length > 0 && wanted.length === 0 && this.calculator.isFixed(when)) {
      const text = `This holds for none of the ${found.length} that ${describeSelector(selector)} matches, so nothing is changed.`
      this.calculator.evaluator.doubt(when.place, text, undefined, 'no-effect')
    }
    return isOff && wanted.length > 0 && count !== 'all' && this.find(scope.group, selector, count).length === 0
      ? []
      : wanted
  }

  private matching(group: IniSection[] | undefined, selector: Selector): IniSection[] {
    for (const entry of selector.entries) this.calculator.fill(entry, {name: selector.name, entries: []})
    return select(group ?? this.sections.candidates(selector), selector, this.isFlux)
  }

  suggest(search: () => string | undefined): string | undefined {
    return this.suggestions++ < limits.patchSuggestions ? search() : undefined
  }

  mayReplace(section: IniSection, old: IniEntry[], given: IniEntry[]): boolean {
    return this.options.mayReplace?.(section, old, given) ?? true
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
    const alike = this.matching(group, selector)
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

  private add(
    {add, before, after}: Pick<Add, 'add' | 'before' | 'after'>,
    group: IniSection[] | undefined,
    staysInPlace = false,
  ): void {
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
      for (const section of add) {
        const below = staysInPlace ? undefined : this.options.sectionBelow?.(section.name)
        this.sections.insert([section], below === undefined ? undefined : this.sections.firstNamed(below))
      }
      return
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
    if (!root) {
      const calculator = new Calculator(patch, options)
      const children = changes.flatMap((change) => ('add' in change && calculator.holds(change.when) ? change.add : []))
      for (const section of children) calculator.fillSection(section)
      return {type: 'root', children}
    }
    const patcher = new Patcher(root, patch, options)
    for (const change of changes) namingRow(patch, change, () => patcher.apply(change))
    root.children = patcher.sections.toArray()
    return root
  }
  return options.isFlux ? numberLists(root, apply) : apply()
}

/** The sections of a source that is no patch. A change finds its sections above it, or in another file. */
export function withChanges(items: (IniSection | Change)[], file: VFile, options: PatchOptions): IniSection[] {
  const patcher = new Patcher({type: 'root', children: []}, file, options)
  const take = (item: IniSection | Change): void => {
    if ('type' in item) {
      patcher.calculator.fillSection(item)
      patcher.sections.insert([item], undefined)
    } else if ('copy' in item) patcher.copy(item, true)
    else patcher.apply(item)
  }
  for (const item of items) namingRow(file, item, () => take(item))
  return patcher.sections.toArray()
}
