import {sourceOf, type Place} from '@modwright/source/internal'
import {copyOfEntry, placeOfValue, Section, type IniSection} from '../tree.ts'
import type {OtherFile} from './originals.ts'

/** A copy is the author's, so all its lines stand at the place that asks for it. */
export function copyAt({name, children}: IniSection, place: Place, from?: OtherFile): IniSection {
  const section = new Section(name, place)
  section.children = children.map((entry) => {
    const copy = copyOfEntry(entry, place)
    const {tags} = entry
    if (!tags) return copy
    // A card's path counts from the folder of the source that its place is in.
    if (from)
      copy.values = copy.values.map((value, index) =>
        tags[index] === 'card' && /^[^\n]+\.md$/i.test(value)
          ? from.cardPath(value, placeOfValue(entry, index))
          : value,
      )
    else if (sourceOf(entry.place ?? 0) === sourceOf(place)) copy.places = entry.places
    return copy
  })
  return section
}
