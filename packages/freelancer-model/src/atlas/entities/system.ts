import {query} from '@modwright/core/internal'
import {fromRdl} from '@modwright/plugin-dll/internal'
import {folderOf, gamePath} from '../../engine/game-path.ts'
import {EntitySet} from '../entity-set.ts'
import type {Section} from '../section.ts'
import type {Base} from './base.ts'
import {Entity, sectionsOf} from './entity.ts'
import {SpaceObject} from './space-object.ts'
import {Zone} from './zone.ts'

export class System extends Entity {
  private readonly contents = query(() => this.registry.sectionsIn(this.file, 'system'))
  private readonly placed = query(() => {
    const named = (name: string): Section[] =>
      this.contents().filter((each) => each.name === name && each.text('nickname'))
    return {
      objects: new EntitySet(named('object').map((section) => new SpaceObject(this.registry, section, this))),
      zones: new EntitySet(named('zone').map((section) => new Zone(this.registry, section, this))),
    }
  })

  get kind(): 'system' {
    return 'system'
  }

  override get nameId(): number | undefined {
    return this.number('strid_name')
  }

  /** The file of its contents, from the game's folder. */
  get file(): string {
    return gamePath(folderOf(this.section.path), this.section.text('file') ?? '')
  }

  /** On the map of the universe. */
  get pos(): [x: number, y: number] | undefined {
    const [x, y] = this.section.vector('pos')
    return this.section.values('pos') && [x, y]
  }

  get navMapScale(): number {
    return this.number('navmapscale') || 1
  }

  /** The width of one of its map's 8 by 8 sectors. */
  get sectorSize(): number {
    return 34_000 / this.navMapScale
  }

  /** The first bold words of its infocard, where some mods name the region. */
  get region(): string | undefined {
    const lines = fromRdl(this.infocard('rdl') ?? '').root.children
    const runs = lines.flatMap(({children}) => children.filter((node) => node.type === 'text'))
    return runs.find(({style, value}) => style.bold && value.trim())?.value.trim()
  }

  get objects(): EntitySet<SpaceObject> {
    return this.placed().objects
  }

  get zones(): EntitySet<Zone> {
    return this.placed().zones
  }

  get bases(): EntitySet<Base> {
    return this.registry.bases().where(({system}) => system === this)
  }

  get planets(): EntitySet<SpaceObject> {
    return this.objects.ofType('planet')
  }

  get stars(): EntitySet<SpaceObject> {
    return this.objects.ofType('star')
  }

  get stations(): EntitySet<SpaceObject> {
    return this.objects.ofType('station')
  }

  get jumps(): EntitySet<SpaceObject> {
    return this.objects.ofType('gate', 'hole')
  }

  get wrecks(): EntitySet<SpaceObject> {
    return this.objects.ofType('wreck')
  }

  /** The systems that its jumps lead to. */
  get connections(): EntitySet<System> {
    return new EntitySet(this.jumps.map(({destination}) => destination))
  }

  /** Each trade lane, as its rings in order. */
  get lanes(): SpaceObject[][] {
    const rings = [...this.objects.ofType('ring')]
    const followers = new Set(rings.map(({nextRing}) => nextRing))
    const taken = new Set<SpaceObject>()
    // Any ring can start a lane that is a loop, so those that follow another are tried last.
    const lanes = [...rings.filter((ring) => !followers.has(ring)), ...rings].map((first) => {
      const lane: SpaceObject[] = []
      for (let ring: SpaceObject | undefined = first; ring && !taken.has(ring); ring = ring.nextRing) {
        taken.add(ring)
        lane.push(ring)
      }
      return lane
    })
    return lanes.filter((lane) => lane.length > 1)
  }

  override [sectionsOf](): Section[] {
    return [this.section, ...this.contents()]
  }
}
