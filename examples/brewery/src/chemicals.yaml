- number: 90
  name: Mountain Ale
  description: Brewed from purple mountain berries.
- number: 91
  name: Hangover
  description: What the ale turns into.
