import {haveSameItems} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {DiskIndex, Listing} from '../disk/disk-index.ts'
import {baseStamps, discover, type Discovery} from './discover.ts'

/** Gives the same view again while no file has come or gone. */
export class Discoverer {
  private last: {key: string; listings: [string, Listing][]; discovery: Discovery} | undefined

  constructor(private readonly disk: DiskIndex) {}

  discover(config: Config, out: string | undefined): Discovery {
    const {last, disk} = this
    const key = JSON.stringify([
      config.src,
      config.overlays,
      config.required.map(({overlays}) => overlays),
      out,
      baseStamps(config),
    ])
    if (last?.key === key && last.listings.every(([folder, listing]) => haveSameItems(disk.list(folder), listing))) {
      return last.discovery
    }
    const discovery = discover(config, out, disk)
    const listings = [...disk.listings]
    // Where a link leads can change with no trace in its folder.
    const hasLinks = listings.some(([, listing]) => listing.some((entry) => entry[0] === 'l'))
    this.last = hasLinks ? undefined : {key, listings, discovery}
    return discovery
  }
}
