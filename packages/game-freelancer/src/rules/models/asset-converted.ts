import {defineRule} from '../rule.ts'

export const assetConverted = defineRule({
  id: 'asset-converted',
  severity: 'note',
  summary: "A picture or a sound that a source names has a size or a rate that the game's own have.",
  effect: 'A picture is scaled, and an MP3 ships as it is.',
})
