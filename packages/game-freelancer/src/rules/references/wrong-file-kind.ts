import {
  consequences,
  contents,
  failingReferences,
  gamePath,
  startOf,
  usersOf,
  type ContentName,
} from '@modwright/freelancer-model/internal'
import {listed, quote} from '@modwright/source/internal'
import {differingIn, inFile} from '../example-files.ts'
import {defineRule} from '../rule.ts'

const endingOf = (path: string): string => path.slice(path.lastIndexOf('.') + 1).toLowerCase()

const contentOf = (path: string): {label: string} | undefined =>
  Object.values(contents).find(({endings}) => endings.includes(endingOf(path)))

function fits(path: string, holds: ContentName): boolean {
  if (holds === 'any') return true
  const {endings, mayHaveAnyEnding} = contents[holds]
  return endings.includes(endingOf(path)) || (!!mayHaveAnyEnding && !contentOf(path))
}

export const wrongFileKind = defineRule({
  id: 'wrong-file-kind',
  severity: 'error',
  summary: 'A file that a key names is of the kind that the key needs: an icon is a model, and not a picture.',
  effect: 'The game cannot read it.',
  evidence: ['Each such key of the retail game names a file with one of the endings that the message lists.'],
  examples: {
    ...differingIn(inFile.system, '[Background]\nnebulae = solar\\…', 'stars.png', 'stars.cmp'),
    beside: {'src/DATA/SOLAR/stars.png': 'A picture'},
  },
  each: {
    files: (model) => usersOf(model, 'file'),
    check(file, {world, isThorough}, report) {
      const wrong = failingReferences(
        file,
        'file',
        isThorough,
        ({holds}) =>
          (path) =>
            !fits(path, holds),
      )
      for (const reference of wrong) {
        const {text, site} = reference
        // One that is not there has a message of its own.
        if (site.holds === 'any' || !world.view.get(gamePath(startOf(site.from, file.unit.path), text))) continue
        const {label, endings} = contents[site.holds]
        report(
          reference,
          `${quote(text)} is ${contentOf(text)?.label ?? 'another kind of file'}, and ${label} is needed here.`,
          {
            ...consequences[site.ifMissing],
            subject: text,
            fix: `Name a file that ends in ${listed(
              endings.map((each) => `.${each}`),
              'or',
            )}.`,
          },
        )
      }
    },
  },
})
