name: sample
version: 1.0.0
game: freelancer
base: ./game
