import {Fault} from '@modwright/core'
import type {Lock, World} from '@modwright/core/internal'
import {listedSlots, ownDllName} from '@modwright/freelancer-model/internal'
import {moveSlot, slotFor} from '../link/own-slot.ts'

/** Moves the mod's ids to the slot that its DLL has on this base, and says what it did. */
export function acceptSlot(lock: Lock, world: World): string {
  const slots = listedSlots(world)
  if (!slots) throw new Fault('There is no freelancer.ini to take the slot from. Set a base.')
  const dll = ownDllName(world.settings.name, 0)
  const to = slotFor(slots, dll)
  const from = Number(lock.state.get('slot') ?? to)
  if (from === to) return `${dll} is in slot ${to}, as mod.lock has it. Nothing changed.`
  moveSlot(lock, from, to)
  return `Moved ${dll} from slot ${from} to slot ${to}. Saved games and servers that hold the old ids will show other texts.`
}
