import {Fault} from '@modwright/core'
import type {Game} from '@modwright/core/internal'
import {startupFile} from '@modwright/freelancer-model/internal'

export function assertFreelancer({markers}: Game): void {
  if (!markers.includes(startupFile)) throw new Fault('This command is for Freelancer, and this is another game.')
}
