import {defineRule} from '../rule.ts'

export const missingLetters = defineRule({
  id: 'missing-letters',
  severity: 'warning',
  summary: "A translation has only letters that the game's fonts have.",
  effect: 'Where the game writes in that font, players see no such letter.',
  evidence: [
    'The retail game names Agency FB 14 times in `fonts.ini`. For Russian, Freelancer: HD Edition puts Agency FB Cyrillic in its place.',
  ],
})
