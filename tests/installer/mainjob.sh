#!/usr/bin/env bash
# A planner's main job, with the installed programs and nothing else.
set -euo pipefail
mkdir -p "$HOME/Escuela de aviación"
cd "$HOME/Escuela de aviación"
fleet="flota número 1.sparwatch"

sparwatch-cli init "$fleet"
sparwatch-cli add-aircraft "$fleet" T-1
[[ $(sparwatch-cli assign "$fleet" T-1 TRA=39 FOR=19.5 NAV=4.5 --flown --json) == *'"verdict": "accept"'* ]]
[[ $(sparwatch-cli status "$fleet" --lang es) == *"Puede volar"* ]]
sparwatch-cli report "$fleet" T-1 --lang pt -o "relatório.pdf"
# With no font to embed, the pages would be blank.
grep -aq FontFile "relatório.pdf"
sparwatch-cli check "$fleet"

# The window is still running when the time is up, unless it lacks something.
[[ -n ${DISPLAY:-} ]] || export QT_QPA_PLATFORM=offscreen
status=0
timeout 3 sparwatch "$fleet" || status=$?
((status == 124))
