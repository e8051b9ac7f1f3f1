import type {ScannedFile} from '@modwright/core/internal'
import {alsoReads, placeReads, sectionsIn, type SectionRecord} from '@modwright/freelancer-model/internal'
import {nearest, pushTo, quote} from '@modwright/source/internal'
import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const baseFileOfAnother = defineRule({
  id: 'base-file-of-another',
  severity: 'warning',
  summary: "The [BaseInfo] in a base's file does not have the nickname of another base.",
  effect: 'The file was probably copied, and the game may take one base for the other.',
  evidence: ['One base of the retail game has such a file. Files that several bases share have names of their own.'],
  examples: differingIn(
    'src/DATA/UNIVERSE/intro.ini.patch.yaml',
    '- edit: BaseInfo\n  set: {nickname: …}',
    'Li01_01_Base',
    'Intro1_Base',
  ),
  reads: alsoReads(placeReads, {base: {baseinfo: 'nickname'}}),
  check(model, report) {
    const users = new Map<ScannedFile | undefined, SectionRecord[]>()
    for (const base of model.sections('universe', 'base')) pushTo(users, model.fileAt(base.get('file')), base)
    for (const [file, [base, ...others]] of users) {
      if (!base || others.length > 0 || !(file?.unit.own || model.concerns(base.get('file')))) continue
      const [own, written] = [base.get('nickname'), sectionsIn(file, 'baseinfo')[0]?.get('nickname')]
      if (!own || !written || own.key === written.key) continue
      const isOther = model.world.has('base', written.key)
      // To load another base's own file is to share it.
      if (
        isOther
          ? model.fileAt(model.find('universe', 'base', written)?.get('file')) === file
          : nearest(written.key, [own.key]).length === 0
      )
        continue
      report(written, `This is the file of ${quote(own.text)}, and it names ${quote(written.text)}.`, {
        fix: `Did you mean ${quote(own.text)}?`,
        blame: [base.get('file')],
      })
    }
  },
})
