import type {IniRoot} from '@modwright/plugin-ini'
import {Entry, Section} from '@modwright/plugin-ini/internal'
import {textMark} from '../file-data.ts'

/** A line that link has worked out. It goes at the end of the last section of its name. */
export interface Addition {
  section: string
  key: string
  values: string[]
}

export interface IniAmendment {
  /** By lower-case key. */
  ids?: Record<string, number>
  additions?: Addition[]
}

export function amendIni(root: IniRoot, {ids = {}, additions = []}: IniAmendment): void {
  for (const entry of root.children.flatMap(({children}) => children.filter(({tags}) => tags))) {
    entry.values = entry.values.map((value, index) =>
      entry.tags?.[index] ? String(ids[value.slice(textMark.length).toLowerCase()]) : value,
    )
    entry.tags = undefined
  }
  for (const {section: name, key, values} of additions) {
    let section = root.children.findLast((each) => each.name.toLowerCase() === name.toLowerCase())
    if (!section) root.children.push((section = new Section(name, 0)))
    section.children.push(new Entry(key, values, 0))
  }
}
