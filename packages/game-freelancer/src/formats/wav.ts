import type {DirectSteps, Format} from '@modwright/core/internal'
import {reportIn} from '../rules/rule.ts'
import {damagedFile} from '../rules/sources/damaged-file.ts'

const noTree = {type: 'root'}

const steps: DirectSteps = {
  parse: () => noTree,
  inspect(_, job) {
    const start = job.readRanges((read) => read(0, 12).toString('latin1')) ?? ''
    if (start === '' || /^RIFF.{4}WAVE/s.test(start)) return
    const isMp3 = /^(ID3|\xff[\xe0-\xff])/.test(start)
    reportIn(damagedFile, job)({}, `This is no WAV file${isMp3 ? ', but an MP3 with another ending' : ''}.`, {
      effect: 'The game cannot play it.',
      fix: 'Export it as WAV from a sound editor.',
      length: 0,
    })
  },
}

/** Sounds are copied as they are. As with a model, nothing is known of one that is empty. */
export const wav: Format = {
  name: 'wav',
  readsRanges: true,
  isLeaf: true,
  claim: (path) => (/\.wav$/i.test(path) ? {role: 'file', output: path} : undefined),
  reads: () => false,
  steps: () => steps,
}
