# pmf on itself: the skills and the routing file that `pmf init` hands out, and the workflows.
paths:
  shared: starter

layouts:
  - name: starter
    skills: [starter/skills]
