#!/bin/sh
# Makes the probe's project again from the sweeps here. PERMITTA names another launcher than the repository's.
set -eu
cd "$(dirname "$0")"
"${PERMITTA:-../../permitta}" extract methanol.s1p --fixture probe:0.3mm,1mm,2.1 --temperature 25C \
    --standard short=short.s1p --standard open=open.s1p --standard water=water.s1p --standard acetone=acetone.s1p \
    --specimen "Methanol (simulated)" --save ../methanol-probe.permitta >/dev/null
