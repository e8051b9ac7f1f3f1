import {sourceOf, type Place} from '@modwright/source/internal'
import {Entry, Section, type IniSection} from '../tree.ts'

/** A copy is the author's, so all its lines stand at the place that asks for it. */
export function copyAt({name, children}: IniSection, place: Place): IniSection {
  const section = new Section(name, place)
  section.children = children.map((entry) => {
    const {key, values, tags, verbatim, types} = entry
    // A text is found through its place, which tells the folder of its card.
    const isText = tags && sourceOf(entry.place ?? 0) === sourceOf(place)
    const copy = new Entry(key, [...values], place)
    return Object.assign(copy, {tags: tags?.slice(), verbatim, types, places: isText ? entry.places : undefined})
  })
  return section
}
