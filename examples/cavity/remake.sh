#!/bin/sh
# Makes the cavity's project again from the sweeps here. PERMITTA names another launcher than the repository's.
set -eu
cd "$(dirname "$0")"
"${PERMITTA:-../../permitta}" cavity rod.s2p --empty empty.s2p --fixture cavity --mode TM010 --diameter 90mm \
    --rod-diameter 1.5mm --thru 1 --specimen "Acrylic rod (simulated)" --save ../rod-cavity.permitta >/dev/null
