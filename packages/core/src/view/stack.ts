import {pushTo, sameName} from '@modwright/source/internal'
import type {Source} from '../disk/source.ts'
import type {Game} from '../game/game.ts'
import {noLayers} from '../game/layer.ts'
import {outranks, sees} from '../game/mods.ts'
import type {Settings} from '../game/settings.ts'
import {View, type Unit} from '../game/view.ts'
import type {Offer} from './mod-sources.ts'

/** Two mods make one output, and it can be made of only one. */
export interface Rivals {
  path: string
  used: Source
  lost: Source
  /** Whether the one that is used may take the other's place unasked. */
  isSettled: boolean
}

type Stacked = Pick<Unit, 'source' | 'layers'> & {rivals: Omit<Rivals, 'path'>[]}

/** `offers` are those of several mods for one output, from the bottom up. */
function stacked(settings: Settings, original: Source | undefined, offers: Offer[], mustMerge: boolean): Stacked {
  const {format} = offers.at(-1) as Offer
  const files = offers.flatMap(({file}) => file ?? [])
  const patches = offers.flatMap(({patch}) => patch ?? [])
  const [only, second] = files
  const isBelowAll = !second && offers.every(({mod}) => mod === only?.mod || sees(settings, mod, only?.mod))
  if (original && format?.mergesFiles && only && (mustMerge || !isBelowAll) && !files.some(({isCopied}) => isCopied))
    return {
      source: original,
      layers: offers.flatMap(({file, patch}) => [file ? {...file, isWhole: true as const} : [], patch ?? []].flat()),
      rivals: [],
    }

  const against = (used: Source, others: Source[]): Stacked['rivals'] =>
    others.flatMap((lost) =>
      lost.mod === used.mod ? [] : {used, lost, isSettled: outranks(settings, used.mod, lost.mod)},
    )
  const file = files.at(-1)
  const rivals = file ? against(file, files) : []
  if (format?.takesLayers && !file?.isCopied) return {source: file ?? original, layers: patches, rivals}
  const highest = offers.at(-1) as Offer
  const used = (highest.patch ?? highest.file) as Source
  // Only one patch can be applied. Nothing but a stated order lets another go.
  const dropped = against(used, patches).map((each) => ({
    ...each,
    isSettled: each.isSettled && !sees(settings, used.mod, each.lost.mod),
  }))
  return {source: file ?? original, layers: highest.patch ? [highest.patch] : noLayers, rivals: [...rivals, ...dropped]}
}

/** Lays what the mods offer over the base. */
export function stack(game: Game, settings: Settings, base: View, offers: Offer[]): {view: View; rivals: Rivals[]} {
  const [view, rivals, byKey] = [new View(base), [] as Rivals[], new Map<string, Offer[]>()]
  for (const offer of offers) pushTo(byKey, offer.key, offer)
  for (const [key, all] of byKey) {
    const {output, format, emitted, file, patch, mod} = all.at(-1) as Offer
    const [path, original] = [view.spell(output, key), base.units.get(key)?.source]
    // What a required mod adds to the file that the game starts from has to be told from what the base has there.
    const mustMerge =
      !!settings.mods &&
      all.some((each) => each.mod !== undefined) &&
      game.markers.some((marker) => sameName(marker, key))
    const made =
      all.length === 1 && mod === undefined
        ? {source: file ?? original, layers: patch ? [patch] : noLayers, rivals: []}
        : stacked(settings, original, all, mustMerge)
    view.units.set(key, {key, path, format, source: made.source, layers: made.layers, own: true, emitted})
    for (const each of made.rivals) rivals.push({path, ...each})
  }
  return {view, rivals}
}
