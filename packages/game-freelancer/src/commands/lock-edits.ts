import {Fault} from '@modwright/core'
import type {Lock, World} from '@modwright/core/internal'
import {listedSlots, ownDllName} from '@modwright/freelancer-model/internal'
import {moveSlots, reservedSlots, slotFor} from '../link/own-slot.ts'

/** Moves the mod's ids to the slot that its DLL has on this base, and says what it did. */
export function acceptSlot(lock: Lock, world: World): string {
  const slots = listedSlots(world)
  if (!slots) throw new Fault('There is no freelancer.ini to take the slot from. Set a base.')
  const dll = ownDllName(world.settings.name, 0)
  const to = slotFor(slots, dll)
  const given = [...reservedSlots(lock).values(), ...(lock.state.has('slot') ? [Number(lock.state.get('slot'))] : [])]
  const from = given.length > 0 ? Math.min(...given) : to
  if (from === to) return `${dll} is in slot ${to}, as mod.lock has it. Nothing changed.`
  moveSlots(lock, to - from)
  return `Moved ${dll} from slot ${from} to slot ${to}. Saved games and servers that hold the old ids will show other texts.`
}
