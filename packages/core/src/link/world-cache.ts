import type {Config} from '../config/load-config.ts'
import type {Scanner} from '../scan/scanner.ts'
import {walk, type Walk} from '../scan/walk.ts'
import type {Discovery} from '../view/discover.ts'
import {WalkedWorld} from './walked-world.ts'

/** Keeps a project's world up to date. The same `World` serves as long as it can, and with it all its answers. */
export class WorldCache {
  private walked: Walk | undefined
  private baseWalked: Walk | undefined
  private world: WalkedWorld | undefined

  async update({game, settings, base}: Config, {view, undoneView}: Discovery, scanner: Scanner): Promise<WalkedWorld> {
    this.walked = await walk(game, view, scanner, this.walked)
    this.baseWalked = undoneView ? await walk(game, undoneView, scanner, this.baseWalked) : undefined
    if (this.world?.base !== base.state || !this.world.before !== !undoneView) {
      this.world = new WalkedWorld(settings, base.state, undoneView ? new WalkedWorld(settings, 'itself') : undefined)
    }
    if (this.baseWalked) this.world.before?.update(this.baseWalked)
    return this.world.update(this.walked)
  }
}
