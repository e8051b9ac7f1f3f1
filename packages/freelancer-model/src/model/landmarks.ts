import type {IniSection} from '@modwright/plugin-ini'
import {lastAtMost, type Landmark, type Place} from '@modwright/source/internal'

/** Names a section of BINI, or the entry of it that a place lies in. With no nickname, its first word serves. */
export function landmarkIn({name, children}: IniSection, place: Place): Landmark {
  const named =
    children.find(({key}) => /^nickname$/i.test(key)) ?? (children[0]?.verbatim?.[0] ? children[0] : undefined)
  const key = children.findLast((entry) => (entry.place ?? 0) < 0 && (entry.place ?? 0) >= place)?.key
  return {section: name, nickname: named?.values[0], key}
}

export function landmarksOf(sections: IniSection[]): (place: Place) => Landmark | undefined {
  const starts = sections.map(({place = 0}) => -place)
  return (place) => {
    const section = sections[lastAtMost(starts, -place)]
    return section && landmarkIn(section, place)
  }
}
