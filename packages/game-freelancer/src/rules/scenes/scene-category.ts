import {catalogues, userProperty, hasModel} from '@modwright/freelancer-model/internal'
import {didYouMean, quote} from '@modwright/source/internal'
import {differingIn, inFile, scene} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const sceneCategory = defineRule({
  id: 'scene-category',
  severity: 'error',
  summary:
    'A COMPOUND or a DEFORMABLE has a `category`, which says where its `template_name` is looked up. Having none is a warning.',
  effect: 'The game cannot find its model.',
  examples: differingIn(
    inFile.scene,
    scene(['hero: {type: COMPOUND, category: …, template_name: li_elite}']),
    'Spaceshp',
    'Spaceship',
  ),
  scene({tape, entities}, report) {
    for (const {row, type} of entities.filter((each) => !each.catalogue && hasModel(each.type))) {
      const written = userProperty(tape, row, 'category')
      const category = tape.string(written) ?? ''
      const known = Object.keys(catalogues).map((name) => name.replace(/\b\w/g, (letter) => letter.toUpperCase()))
      const fix = didYouMean(category, known) ?? `Use one of: ${known.join(', ')}.`
      report(
        tape.at(written || row),
        written ? `${quote(category)} is no category.` : `This ${type} has no \`category\`.`,
        {fix, severity: written ? 'error' : 'warning'},
      )
    }
  },
})
