import {posix} from 'node:path'
import {patchOf, sees, type Lock, type ModName, type World} from '@modwright/core/internal'
import {
  dataIn,
  listedSlots,
  ownDllName,
  startupFile,
  unloadedPatches,
  type OwnText,
  type Report,
  type Slot,
} from '@modwright/freelancer-model/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'
import {quote, sameName} from '@modwright/source/internal'
import {firstFreeSlot} from '../formats/combine-options.ts'
import {reservedSlots, slotFor, statePrefix} from './own-slot.ts'

/** A DLL that a required mod adds to the game. */
interface RequiredDll {
  mod: string
  path: string
  /** The one that the mod's own ids are in. */
  slot: number
}

const slotOfId = (id: number): number => Math.floor(id / idsPerDll)
export const modOfText = ({file, place}: OwnText): ModName => file.sourceAt(place).mod

/** Those that it lists, those that a `.frc` asks for, and one for each other slot that it has given ids in. */
function requiredDlls(world: World, texts: OwnText[]): RequiredDll[] {
  const {settings} = world
  const [startup, firstFree] = [world.file(startupFile), firstFreeSlot(settings)]
  const all: RequiredDll[] = [...((startup && dataIn(startup, 'requiredDlls')) ?? [])]
  const add = (mod: ModName, slot: number | undefined, path: (mod: string) => string): void => {
    const isKnown = (each: RequiredDll): boolean =>
      each.slot === slot && (each.mod === mod || sees(settings, mod, each.mod))
    if (mod !== undefined && slot !== undefined && slot >= firstFree && !all.some(isKnown))
      all.push({mod, slot, path: path(mod)})
  }
  for (const file of unloadedPatches(world))
    add(patchOf(file.unit)?.mod, dataIn(file, 'dll')?.slots[0]?.[0], () => file.unit.path)
  for (const text of texts)
    if (text.id !== undefined)
      add(modOfText(text), slotOfId(text.id), (mod) => `EXE/${ownDllName(mod, slotOfId(text.id ?? 0) - firstFree)}`)
  return all
}

/** Gives each DLL of a required mod a slot after those that freelancer.ini lists. */
export class RequiredSlots {
  /** All that the game will have, as far as the last that is reserved. */
  readonly slots: Slot[] | undefined
  readonly reserved = new Set<number>()
  private readonly moves: (RequiredDll & {to: number})[] = []

  constructor(
    private readonly world: World,
    texts: OwnText[],
    lock: Lock,
    report: Report,
  ) {
    const listed = listedSlots(world)
    const dlls = listed && world.settings.mods ? requiredDlls(world, texts) : []
    this.slots = listed
    if (!listed || dlls.length + reservedSlots(lock).size === 0) return

    const isOwnTaken = texts.some(
      (text) => text.id !== undefined && slotOfId(text.id) === listed.length && modOfText(text) === undefined,
    )
    const own =
      lock.state.has('slot') && !lock.state.has('assumed')
        ? Number(lock.state.get('slot'))
        : isOwnTaken
          ? listed.length
          : undefined
    for (const slot of reservedSlots(lock).values()) this.reserved.add(slot)
    const paths = new Map<number, string>()
    for (const dll of dlls) {
      const key = `${statePrefix}${dll.mod}/${posix.basename(dll.path).toLowerCase()}`
      const to = Number(lock.state.get(key) ?? this.lowestFree(listed.length, own))
      if (to < listed.length)
        report(
          undefined,
          `mod.lock has ${dll.path} of ${quote(dll.mod)} in slot ${to} of [Resources], and on this base that is taken.`,
          {
            fix: 'Use the base that the mod was made for, or accept the new ids with `mod ids move`.',
          },
        )
      const isNameTaken = [...listed.map(({path}) => path), ...paths.values()].some((path) => sameName(path, dll.path))
      lock.state.set(key, String(to))
      this.reserved.add(to)
      paths.set(to, isNameTaken ? `EXE/${dll.mod}-${posix.basename(dll.path)}` : dll.path)
      this.moves.push({...dll, to})
    }

    const {name} = world.settings
    const ownSlot =
      slotFor(listed, ownDllName(name, 0)) < listed.length ? undefined : this.lowestFree(listed.length, undefined)
    this.slots = [...listed]
    // A slot whose mod has gone is filled with an empty DLL, so that those after it keep their ids.
    for (let slot = listed.length; slot <= Math.max(...this.reserved); slot++)
      this.slots.push({path: paths.get(slot) ?? `EXE/${ownDllName(name, slot === ownSlot ? 0 : slot)}`, isAdded: true})
  }

  /** The id that a mod's text has in the game. */
  idFor(mod: ModName, id: number): number {
    const fitting = this.moves.filter(({slot}) => slot === slotOfId(id))
    const move =
      mod === undefined
        ? undefined
        : (fitting.find((each) => each.mod === mod) ??
          fitting.findLast((each) => sees(this.world.settings, mod, each.mod)))
    return move ? move.to * idsPerDll + (id % idsPerDll) : id
  }

  private lowestFree(from: number, own: number | undefined): number {
    return this.reserved.has(from) || from === own ? this.lowestFree(from + 1, own) : from
  }
}
