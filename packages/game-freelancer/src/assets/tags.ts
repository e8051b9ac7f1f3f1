import {posix} from 'node:path'
import type {PluginGenerator} from '@modwright/core'
import type {Job, Span} from '@modwright/core/internal'
import {dataIn, dataOf, scannedWorldOf} from '@modwright/freelancer-model/internal'
import type {IniRoot} from '@modwright/plugin-ini'
import {placeOfValue, type IniSection} from '@modwright/plugin-ini/internal'
import {addsNew, sameName, type Placed} from '@modwright/source/internal'
import {nameInMod, readPart, saltOf} from './draft.ts'
import {readSound, secondsOf} from './sound/sounds.ts'
/** Sounds of these types come from no place in space, and so may be stereo. */
const isSpacious = ({children}: IniSection): boolean =>
  children.some(
    ({key, values: [value = '']}) =>
      (sameName(key, 'type') && /^(music|ambience)$/i.test(value)) || (sameName(key, 'is_2d') && /^true$/i.test(value)),
  )

/** Notes that a file is to be made, and gives its path as an INI file has it. */
function request(
  job: Job,
  {value, place}: Placed<string>,
  folder: string,
  ending: string,
  change: Record<string, string>,
): string {
  const part = job.part(value, place)
  if (!part) return ''
  const stem = posix
    .parse(part.path)
    .name.replace(/[^\w-]/g, '_')
    .slice(0, 24)
  const path = `${folder}/${stem}_${saltOf(job, `${nameInMod(job, part)} ${change.channels ?? ''}`)}${ending}`
  ;(dataOf(job.facts).assets ??= []).push({path: `DATA/${path}`, change, place})
  return path.replaceAll('/', '\\')
}

const makers: Record<string, (named: Placed<string>, section: IniSection, job: Job) => string> = {
  icon: (named, _, job) => request(job, named, 'EQUIPMENT/MODELS/ICONS', '.3db', {icon: named.value}),
  sound: (named, section, job) =>
    request(job, named, 'AUDIO/SOUNDS', '.wav', {sound: named.value, channels: isSpacious(section) ? '2' : '1'}),
  duration: (named, _, job) => readPart(job, named, (bytes) => secondsOf(readSound(bytes)).toFixed(3)) ?? '0',
}

export const assetTags = Object.keys(makers)

/** Works out the tags that name a picture or a sound. */
export function computeAssetTags(root: IniRoot, job: Job): void {
  for (const section of root.children) {
    for (const entry of section.children) {
      for (const [index, tag] of entry.tags?.entries() ?? []) {
        if (!tag || !assetTags.includes(tag)) continue
        const named = {value: entry.values[index] ?? '', place: placeOfValue(entry, index)}
        entry.values = entry.values.with(index, makers[tag]?.(named, section, job) ?? '')
        entry.tags = entry.tags?.with(index, undefined)
      }
    }
  }
}

/** Starts each file that a tag or a copied model has asked for, unless the mod has its own. */
export const makeAssets: PluginGenerator = {
  run({world, patch}) {
    const scanned = scannedWorldOf(world)
    const made = new Set<string>()
    for (const file of scanned.ownFilesWith('data:assets'))
      for (const {path, change, place} of dataIn(file, 'assets') ?? [])
        if (!scanned.view.get(path)?.own && addsNew(made, path.toLowerCase()))
          patch(path, change, {file, place} as Span)
  },
}
