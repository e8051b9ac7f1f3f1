import type {VFile} from 'vfile'
import {report} from '../diagnostics/diagnostic.ts'
import type {Complain} from './shape.ts'

export function complainTo(file: VFile, rule: string): Complain {
  return (place, text, fix) => {
    report(file, {rule, place, text, fix})
    return undefined
  }
}
