import type {PluginContext} from '@modwright/core'
import type {World} from '@modwright/freelancer-model'

export type Context = PluginContext<World>

export const quote = (text: string): string => `\`${text}\``
