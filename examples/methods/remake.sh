#!/bin/sh
# Makes the simulated files of this folder again. PERMITTA names another launcher than the repository's.
set -eu
cd "$(dirname "$0")"
permitta=${PERMITTA:-../../permitta}

plastic="--fixture coax --band 0.5GHz..10GHz --points 191 --length 25mm --eps 4-0.2j --noise 0.0005"
"$permitta" simulate $plastic --termination short --seed 1 --out plastic-short.s1p
"$permitta" simulate $plastic --termination match --seed 2 --out plastic-match.s1p

ferrite="--fixture coax --band 0.5GHz..8GHz --points 201 --length 10mm --eps 12-0.012j --mu 2.2-0.004j"
"$permitta" simulate $ferrite --offset1 10.8mm --offset2 9.2mm --noise 0.002 --seed 3 --out ferrite.s2p

absorber="--fixture WR-90 --points 101 --length 2mm --eps 11 --eps-debye 2,5GHz --mu-debye 2.5,5GHz --noise 0.0005"
"$permitta" simulate $absorber --short-distance 0mm --seed 4 --out absorber-short-0mm.s1p
"$permitta" simulate $absorber --short-distance 9mm --seed 5 --out absorber-short-9mm.s1p
