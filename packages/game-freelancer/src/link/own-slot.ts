import type {Lock} from '@modwright/core/internal'
import {retailSlots, type Report, type Slot} from '@modwright/freelancer-model/internal'
import {idsPerDll} from '@modwright/plugin-dll/internal'

/** Moves the DLLs of the mod and of those that it requires by some slots. */
export function moveSlots(lock: Lock, by: number): void {
  for (const [key, slot] of reservedSlots(lock)) lock.state.set(key, String(slot + by))
  if (lock.state.has('slot')) moveIds(lock, Number(lock.state.get('slot')), Number(lock.state.get('slot')) + by)
}

/** Moves the ids of the mod's own DLLs to another slot. */
function moveIds(lock: Lock, from: number, to: number): void {
  for (const {key, id} of lock.all()) if (id >= from * idsPerDll) lock.set(key, id + (to - from) * idsPerDll)
  lock.state.set('slot', String(to))
}

export function slotFor(slots: Slot[], dllName: string): number {
  const listed = slots.findIndex(({path}) => path.toLowerCase() === `exe/${dllName.toLowerCase()}`)
  return listed < 0 ? slots.length : listed
}

/**
 * The slot of the mod's own DLL, which `mod.lock` remembers. One that was only assumed, for want of a freelancer.ini,
 * gives way to the real one; a real one never moves unasked, because every id would move with it.
 */
export function settleSlot(slots: Slot[] | undefined, dllName: string, lock: Lock, report: Report): number {
  const locked = lock.state.has('slot') ? Number(lock.state.get('slot')) : undefined
  if (!slots) {
    if (locked === undefined) lock.state.set('slot', String(retailSlots)).set('assumed', 'true')
    return locked ?? retailSlots
  }
  const slot = slotFor(slots, dllName)
  const wasAssumed = lock.state.delete('assumed')
  if (locked === undefined || locked === slot || wasAssumed) {
    moveIds(lock, locked ?? slot, slot)
    return slot
  }
  report(
    undefined,
    `mod.lock has ${dllName} in slot ${locked} of [Resources], but on this base it would be in slot ${slot}.`,
    {
      fix: 'Use the base that the mod was made for, or accept the new ids with `mod ids move`.',
    },
  )
  return locked
}

export const statePrefix = 'slot of '

/** The slots that `mod.lock` has given to the DLLs of required mods. One stays given when its mod goes. */
export function reservedSlots(lock: Lock): Map<string, number> {
  return new Map([...lock.state].flatMap(([key, slot]) => (key.startsWith(statePrefix) ? [[key, Number(slot)]] : [])))
}
