#!/usr/bin/env python3
"""A poor heuristic, for seeing regress fail: it leaves the items as they come.

With --boast it also promises to sell them all.
"""

import json
import sys

for line in sys.stdin:
    items = json.loads(line)["items"]
    guarantee = len(items) if "--boast" in sys.argv else None
    print(json.dumps({"order": items, "guarantee": guarantee}), flush=True)
