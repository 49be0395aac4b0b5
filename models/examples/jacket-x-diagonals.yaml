# The X-braced jacket with one diagonal, in place of an X, in each horizontal panel.
format: 1
title: Eight-leg jacket, X-braced bents, single diagonals in plan
include: [jacket-x.yaml]
units: {length: m, force: kN}

remove: [plan-*b]
