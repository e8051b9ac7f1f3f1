import type {Job} from '@modwright/core/internal'
import {schemaFor, textMark, type IniAmendment} from '@modwright/freelancer-model/internal'
import {Entry, isTagged, Section, type IniRoot, type IniSection} from '@modwright/plugin-ini/internal'
import {sameName} from '@modwright/source/internal'
import {isTouched} from '../inspect/patched.ts'

/** The sections of freelancer.ini, with more DLLs listed. */
export function withDlls(sections: IniSection[], dlls: string[] | undefined): IniSection[] {
  if (!dlls) return sections
  const last = sections.findLast(({name}) => sameName(name, 'Resources'))
  const children = [...(last?.children ?? []), ...dlls.map((name) => new Entry('DLL', [name], 0))]
  const section = Object.assign(new Section('Resources', 0), last, {children})
  return last ? sections.with(sections.indexOf(last), section) : [...sections, section]
}

/** Puts ids in the place of the texts' keys, and takes out the keys that are only for generators. */
export function amendIni(root: IniRoot, {ids = {}, dlls}: IniAmendment, {kinds, settings, isPatched}: Job): void {
  const schema = schemaFor(settings.options)
  for (const section of root.children) {
    // Most sections of a patched file are as the base has them.
    if (isPatched && !isTouched(section)) continue
    const unwritten = schema.unwrittenIn(kinds, section.name)
    if (unwritten.length > 0)
      section.children = section.children.filter(({key}) => !unwritten.some((each) => sameName(each, key)))
    for (const entry of section.children.filter(isTagged)) {
      entry.values = entry.values.map((value, index) =>
        entry.tags?.[index] ? String(ids[value.slice(textMark.length).toLowerCase()]) : value,
      )
      entry.tags = undefined
    }
  }
  root.children = withDlls(root.children, dlls)
}
