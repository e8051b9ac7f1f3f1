import type {FileData, KindSchema} from '@modwright/freelancer-model/internal'
import {placeOfValue, type IniSection} from '@modwright/plugin-ini/internal'
import {lastAtMost, sourceOf, type Place} from '@modwright/source/internal'

const isOfPatch = ({place = 0}: {place?: Place}): boolean => sourceOf(place) > 0

export function isTouched(section: IniSection): boolean {
  return isOfPatch(section) || section.children.some(isOfPatch)
}

/** The sections that a patch has touched or taken something from, each with the rest of its group. */
export function touchedSections(
  sections: IniSection[],
  kind: KindSchema,
  cuts: FileData['cuts'] = [],
): Set<IniSection> {
  const ofBase = sections.filter((section) => !isOfPatch(section))
  const starts = ofBase.map(({place = 0}) => Math.abs(place))
  const cutInto = new Set(cuts.map(([, , was]) => ofBase[lastAtMost(starts, Math.abs(was))]))
  const groups: IniSection[][] = []
  for (const section of sections) {
    const isMember = kind.sections.get(section.name.toLowerCase())?.heads.length
    if (!isMember || !groups.at(-1)?.push(section)) groups.push([section])
  }
  return new Set(groups.filter((group) => group.some((section) => isTouched(section) || cutInto.has(section))).flat())
}

/** A section's first place and its last, without their sign. */
export function stretchOf({place = 0, children}: IniSection): [number, number] {
  const last = children.at(-1)
  return [Math.abs(place), Math.abs(last ? placeOfValue(last, Math.max(0, last.values.length - 1)) : place)]
}
