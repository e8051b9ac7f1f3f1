import type {Job} from '@modwright/core/internal'
import {
  Entry,
  Section,
  type IniEntry,
  type IniRoot,
  type IniSection,
  type Selector,
} from '@modwright/plugin-ini/internal'
import {sameName, type Place} from '@modwright/source/internal'

const keyIs = (key: string) => (entry: IniEntry) => sameName(entry.key, key)
const firstValue = (section: IniSection, key: string): string => section.children.find(keyIs(key))?.values[0] ?? ''

function findSection(sections: IniSection[], name: string, key: string, value: string): IniSection | undefined {
  return sections.find((section) => sameName(section.name, name) && sameName(firstValue(section, key), value))
}

/** A table in which each faction has a section, and there a line for each faction. */
interface Matrix {
  section: string
  owner: string
  line: string
  /** Which of the line's two values names the faction. */
  nameAt: number
}

const reputations: Matrix = {section: 'Group', owner: 'nickname', line: 'rep', nameAt: 1}
const empathy: Matrix = {section: 'RepChangeEffects', owner: 'group', line: 'empathy_rate', nameAt: 0}

/** Gives a faction the row and the column of its model, wherever the author has said nothing. */
function extend(
  sections: IniSection[],
  {section: name, owner, line, nameAt}: Matrix,
  [faction, model]: Likeness,
  place: Place,
): void {
  const about = (section: IniSection, other: string): IniEntry | undefined =>
    section.children.find((entry) => keyIs(line)(entry) && sameName(entry.values[nameAt] ?? '', other))
  const add = (section: IniSection, other: string, like: IniEntry | undefined): void => {
    const values = [like?.values[1 - nameAt] ?? '0'].toSpliced(nameAt, 0, other)
    const last = section.children.findLastIndex(keyIs(line))
    if (!about(section, other))
      section.children.splice(last < 0 ? section.children.length : last + 1, 0, new Entry(line, values, place))
  }
  const [own, original] = [faction, model].map((each) => findSection(sections, name, owner, each))
  if (!own || !original || own === original) return
  for (const entry of original.children.filter(keyIs(line)))
    if (!sameName(entry.values[nameAt] ?? '', faction)) add(own, entry.values[nameAt] ?? '', entry)
  // Nobody has empathy with itself, so the two start with none for each other.
  add(own, model, undefined)
  for (const section of sections.filter((each) => sameName(each.name, name))) {
    const like = about(section === own ? original : section, model)
    if (like || section === original) add(section, faction, like)
  }
}

/** A new faction, and the one that it starts as. */
export type Likeness = [faction: string, model: string]

function likenessesIn({children}: IniRoot): [Likeness, Place][] {
  return children.flatMap((group): [Likeness, Place][] => {
    const like = sameName(group.name, 'Group') ? group.children.find(keyIs('like')) : undefined
    return like?.values[0] ? [[[firstValue(group, 'nickname'), like.values[0]], like.place ?? 0]] : []
  })
}

export function spreadReputations(root: IniRoot): void {
  for (const [likeness, place] of likenessesIn(root)) extend(root.children, reputations, likeness, place)
}

/** Sections that began as whole copies: what they lack, the author has taken out. */
const whole = new WeakSet<IniSection>()

/** Makes the faction's section, or adds the keys that the author's own lacks. */
function complete(
  sections: IniSection[],
  name: string,
  owner: string,
  [faction, model]: Likeness,
  place = 0,
): IniSection | undefined {
  const original = findSection(sections, name, owner, model)
  if (!original) return undefined
  const own = findSection(sections, name, owner, faction) ?? new Section(original.name, place)
  const given = new Set(
    own.children.map(({key, values}) => (sameName(key, 'event') ? `event ${values[0]}` : key).toLowerCase()),
  )
  for (const {key, values, verbatim} of whole.has(own) ? [] : original.children) {
    if (given.has(key.toLowerCase()) || given.has(`${key} ${values[0]}`.toLowerCase()) || sameName(key, empathy.line))
      continue
    own.children.push(Object.assign(new Entry(key, sameName(key, owner) ? [faction] : [...values], place), {verbatim}))
  }
  return own
}

const owners = new Map([
  ['factionprops', 'affiliation'],
  ['repchangeeffects', 'group'],
])

/** For faction_prop.ini and empathy.ini. */
export function addLikeness({children}: IniRoot, likeness: Likeness): void {
  for (const [name, owner] of owners) {
    const own = complete(children, name, owner, likeness)
    if (own && !children.includes(own)) children.push(own)
  }
  extend(children, empathy, likeness, 0)
}

/** The section of a faction with `like`, for a patch that edits it before the build has made it. */
export function impliedByLike({name, entries: [wanted], place}: Selector, job: Job): IniSection | undefined {
  const owner = owners.get(name.toLowerCase())
  if (!owner || !wanted || !sameName(wanted.key, owner)) return undefined
  const [groups, itself] = ['DATA/initialworld.ini', job.path].map((path) => {
    const other = job.has(path) ? job.read(path) : undefined
    return other && 'tree' in other ? (other.tree as IniRoot) : undefined
  })
  const [likeness] =
    (groups && likenessesIn(groups).find(([[faction]]) => sameName(faction, wanted.values[0] ?? ''))) ?? []
  const made = likeness && itself && complete(itself.children, name, owner, likeness, place)
  if (made) whole.add(made)
  return made
}
