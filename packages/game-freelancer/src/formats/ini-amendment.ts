import {sourceOnly, textMark} from '@modwright/freelancer-model/internal'
import type {IniEntry, IniRoot, IniSection} from '@modwright/plugin-ini'
import {Entry, isTagged, Section} from '@modwright/plugin-ini/internal'
import {addLikeness, type Likeness} from '../shorthand/like.ts'
import {updateRoutes, type RouteChanges} from '../shorthand/route-tables.ts'

/** A line that link has worked out. It goes at the end of the last section of its name. */
export interface Addition {
  section: string
  key: string
  values: string[]
  /** It takes the place of any line that has the same first values, this many of them. */
  identity?: number
}

export interface IniAmendment {
  /** By lower-case key. */
  ids?: Record<string, number>
  additions?: Addition[]
  likenesses?: Likeness[]
  routes?: RouteChanges
  /** Values that link has worked out for the section with a lower-case name and nickname. */
  settings?: {section: string; nickname: string; key: string; value: string}[]
}

const hasKey = (name: string) => (entry: IniEntry) => entry.key.toLowerCase() === name.toLowerCase()

function add(root: IniRoot, {section: name, key, values, identity = values.length}: Addition): void {
  const alike = root.children.filter((each) => each.name.toLowerCase() === name.toLowerCase())
  const identify = (list: string[]): string => list.slice(0, identity).join().toLowerCase()
  const old = alike
    .flatMap(({children}) => children)
    .find((entry) => hasKey(key)(entry) && identify(entry.values) === identify(values))
  if (old) {
    old.values = values
    old.verbatim = undefined
    return
  }
  const section: IniSection = alike.at(-1) ?? new Section(name, 0)
  if (alike.length === 0) root.children.push(section)
  section.children.push(new Entry(key, values, 0))
}

export function amendIni(
  root: IniRoot,
  {ids = {}, additions = [], settings = [], likenesses = [], routes}: IniAmendment,
): void {
  for (const section of root.children) {
    const name = section.name.toLowerCase()
    const unread = sourceOnly.get(name)
    if (unread) section.children = section.children.filter((entry) => !hasKey(unread)(entry))
    for (const entry of section.children.filter(isTagged)) {
      entry.values = entry.values.map((value, index) =>
        entry.tags?.[index] ? String(ids[value.slice(textMark.length).toLowerCase()]) : value,
      )
      entry.tags = undefined
    }
    const nickname =
      settings.length > 0 ? section.children.find(hasKey('nickname'))?.values[0]?.toLowerCase() : undefined
    for (const {key, value} of settings.filter((each) => each.section === name && each.nickname === nickname)) {
      const old = section.children.find(hasKey(key))
      if (old) old.values = [value]
      else section.children.push(new Entry(key, [value], 0))
    }
  }
  for (const addition of additions) add(root, addition)
  for (const likeness of likenesses) addLikeness(root, likeness)
  if (routes) updateRoutes(root, routes)
}
