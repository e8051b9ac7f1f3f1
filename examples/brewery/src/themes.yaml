- name: Brewing
  chemicals: [Mountain Ale, Hangover, Pain, Hunger]
