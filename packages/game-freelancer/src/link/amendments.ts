import type {Amendments} from '@modwright/core/internal'
import type {DllAmendment, IniAmendment} from '@modwright/freelancer-model/internal'

/** Collects what link hands to the writers. */
export class Amender {
  private readonly byKey = new Map<string, [path: string, amendment: unknown]>()

  ini(path: string): IniAmendment {
    return this.at(path, {})
  }

  dll(path: string): DllAmendment {
    return this.at<DllAmendment>(path, [])
  }

  result(): Amendments {
    return new Map(this.byKey.values())
  }

  private at<Amendment>(path: string, empty: Amendment): Amendment {
    const key = path.toLowerCase()
    if (!this.byKey.has(key)) this.byKey.set(key, [path, empty])
    return this.byKey.get(key)?.[1] as Amendment
  }
}
