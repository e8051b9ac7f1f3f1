import {didYouMean, quote} from '@modwright/source/internal'
import {catalogueOf, catalogues, userProperty} from '../../engine/scene.ts'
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
  scene({entities}, report) {
    for (const entity of entities) {
      if ((entity.type !== 'COMPOUND' && entity.type !== 'DEFORMABLE') || catalogueOf(entity)) continue
      const category = userProperty(entity, 'category')
      const known = Object.keys(catalogues).map((name) => name.replace(/\b\w/g, (letter) => letter.toUpperCase()))
      const fix = didYouMean(category?.value ?? '', known) ?? `Use one of: ${known.join(', ')}.`
      report(
        category ?? entity.node,
        category ? `${quote(category.value)} is no category.` : `This ${entity.type} has no \`category\`.`,
        {fix, severity: category ? 'error' : 'warning'},
      )
    }
  },
})
