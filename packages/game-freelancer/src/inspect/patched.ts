import type {FileData, KindSchema} from '@modwright/freelancer-model/internal'
import {placeOfValue, type IniEntry, type IniSection} from '@modwright/plugin-ini/internal'
import {lastAtMost, sourceOf, type Place} from '@modwright/source/internal'

export const isOfPatch = ({place = 0}: {place?: Place}): boolean => sourceOf(place) > 0

export function isTouched(section: IniSection): boolean {
  return isOfPatch(section) || section.children.some(isOfPatch)
}

/** The sections that a patch has taken something from, each with a line that did. */
export function sectionsCutInto(
  sections: IniSection[],
  cuts: FileData['cuts'] = [],
): Map<IniSection | undefined, Place> {
  const ofBase = cuts.length > 0 ? sections.filter((section) => !isOfPatch(section)) : []
  const starts = ofBase.map(({place = 0}) => Math.abs(place))
  return new Map(cuts.map(([, cause, was]) => [ofBase[lastAtMost(starts, Math.abs(was))], cause]))
}

/** The sections that a patch has touched or taken something from, each with the rest of its group. */
export function touchedSections(
  sections: IniSection[],
  kind: KindSchema,
  cutInto: ReadonlyMap<IniSection | undefined, Place>,
): Set<IniSection> {
  const groups: IniSection[][] = []
  for (const section of sections) {
    const isMember = kind.sections.get(section.name.toLowerCase())?.heads.length
    if (!isMember || !groups.at(-1)?.push(section)) groups.push([section])
  }
  return new Set(groups.filter((group) => group.some((section) => isTouched(section) || cutInto.has(section))).flat())
}

/** The rows of a touched table that are still the base's. They get no check, and their references are the original's. */
export class OldRows {
  private readonly cuts: number[]
  /** The row before, if it was one of them. */
  private last: IniEntry | undefined

  constructor(
    private readonly untouched: number[],
    cuts: FileData['cuts'] = [],
  ) {
    this.cuts = cuts.map(([, , was]) => Math.abs(was)).sort((left, right) => left - right)
  }

  /** Notes an entry as untouched, if it is. `above` is the entry before it in its section. */
  takes(entry: IniEntry, above: IniEntry | undefined): boolean {
    const {untouched, cuts} = this
    const start = Math.abs(entry.place ?? 0)
    if (isOfPatch(entry) || start <= (untouched.at(-1) ?? 0)) return false
    const end = Math.abs(placeOfValue(entry, Math.max(0, entry.values.length - 1)))
    const goesOn =
      above &&
      above === this.last &&
      (cuts.length === 0 || lastAtMost(cuts, start) === lastAtMost(cuts, untouched.at(-1) ?? 0))
    if (goesOn) untouched[untouched.length - 1] = end
    else untouched.push(start, end)
    this.last = entry
    return true
  }
}

/** A section's first place and its last, without their sign. */
export function stretchOf({place = 0, children}: IniSection): [number, number] {
  const last = children.at(-1)
  return [Math.abs(place), Math.abs(last ? placeOfValue(last, Math.max(0, last.values.length - 1)) : place)]
}
